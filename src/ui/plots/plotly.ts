/** The parts of Plotly that are used. Import it only dynamically: it is larger than the rest of the page. */
import Plotly from 'plotly.js/lib/core';
import heatmap from 'plotly.js/lib/heatmap';

Plotly.register([heatmap]);

export default Plotly;

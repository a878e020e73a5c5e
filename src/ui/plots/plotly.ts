/** The parts of Plotly that are used. Import it only dynamically: it is larger than the rest of the page. */
import contour from 'plotly.js/lib/contour';
import Plotly from 'plotly.js/lib/core';
import heatmap from 'plotly.js/lib/heatmap';

Plotly.register([contour, heatmap]);

export default Plotly;

// Importing this module fetches the libraries for pictures ahead of need, as for a machine that
// will be offline. As an export of the package, it also makes them dependencies of the tarball.

import "npm:@resvg/resvg-wasm@2.6.2";
import "npm:d3-array@3.2.4";
import "npm:dejavu-fonts-ttf@2.37.3/package.json" with { type: "json" };
import "npm:fontkit@2.0.4";
import "npm:pdfkit@0.21.0";
import "npm:svg-to-pdfkit@0.1.8";
import "npm:vega@6.4.0";
import "npm:vega-lite@6.5.0";

// Installs what the tests here need, before they run side by side.

import { setUpJupyter } from "../../scripts/jupyter.ts";
import { pythonWith } from "../../scripts/python.ts";

await setUpJupyter();
await pythonWith("jupyter_client", "8.10.0");
await pythonWith("nbclient", "0.11.0");
await pythonWith("jupyter_kernel_test", "0.7.0");
await pythonWith("papermill", "2.7.0");
await pythonWith("nbconvert", "7.18.0");

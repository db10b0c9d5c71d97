import { actionButtons, call, openCampaign } from "./api.js";
import { Editor } from "./editor.js";
import { keepLive } from "./live.js";
import { offerUpload } from "./upload.js";

actionButtons();
keepLive();

const upload = document.getElementById("upload");
const editor = document.getElementById("editor");
if (upload)
  offerUpload(upload, editor);
else if (editor)
  new Editor(editor, async text => openCampaign(await call("POST", editor.dataset.route, new Blob([text], { type: "application/yaml" }))));

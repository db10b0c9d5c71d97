// The steps of a new campaign: choose, send, then describe or mend the manifest if need be. The files are sent once.
import { call, openCampaign, Refusal, say, whileBusy } from "./api.js";
import { Editor } from "./editor.js";
import { chosen, dropped } from "./picking.js";

const manifestName = "campaign.yaml";
const steps = ["choosing", "sending", "describing", "editing"];
const [filesInBatch, bytesInBatch, attempts] = [100, 16 << 20, 4];
const byId = id => document.getElementById(id);
const isManifest = ({ path }) => path.toLowerCase() === manifestName;
const sizeOf = files => files.reduce((bytes, { file }) => bytes + file.size, 0);

let limits, editor, stopper, uploaded;

export function offerUpload(panel, editorForm) {
  limits = panel.dataset;
  editor = new Editor(editorForm, startWith);
  for (const button of panel.querySelectorAll("[data-opens]")) {
    const input = byId(button.dataset.opens);
    button.addEventListener("click", () => input.click());
    input.addEventListener("change", () => begin(chosen(input)).finally(() => input.value = ""));
  }
  byId("stop-upload").addEventListener("click", () => stopper.abort());
  byId("describing").addEventListener("submit", describe);
  acceptDrops();
  // The Back button may bring the page back as it was left, in the middle of a step.
  addEventListener("pageshow", event => event.persisted && show("choosing"));
}

// Anywhere on the page: a near miss would otherwise make the browser leave for the file.
function acceptDrops() {
  const hasFiles = event => event.dataTransfer.types.includes("Files");
  document.addEventListener("dragover", event => {
    if (!hasFiles(event))
      return;
    event.preventDefault();
    byId("choosing").classList.add("over");
  });
  document.addEventListener("dragleave", () => byId("choosing").classList.remove("over"));
  document.addEventListener("drop", event => {
    if (!hasFiles(event))
      return;
    event.preventDefault();
    byId("choosing").classList.remove("over");
    if (byId("sending").hidden)
      begin(dropped(event.dataTransfer));
  });
}

function show(step, message) {
  for (const id of steps)
    byId(id).hidden = id !== step;
  say(byId("upload-alert"), message);
  byId(step).querySelector("input:not([hidden]), button")?.focus();
}

async function begin(picked) {
  stopper = new AbortController();
  showSent(0, 0, "Looking through the files.");
  show("sending");
  try {
    const campaign = await picked;
    requireLimits(campaign);
    uploaded = { name: campaign.name, ...await send(campaign) };
    if (uploaded.manifest === null)
      askForEarthquake();
    else
      await start(uploaded.files).catch(fault => fault.faults?.length ? mend(uploaded.manifest, fault) : Promise.reject(fault));
  } catch (fault) {
    show("choosing", stopper.signal.aborted ? null : fault.message);
  }
}

function requireLimits({ files, isZip }) {
  const tooLarge = !isZip && files.find(({ file }) => file.size > limits.fileBytes);
  if (files.length === 0)
    throw new Refusal("There are no files in that folder.");
  if (tooLarge)
    throw new Refusal(limits.fileRefusal.replace("{path}", () => tooLarge.path));
  if (sizeOf(files) > limits.campaignBytes)
    throw new Refusal(limits.campaignRefusal);
}

async function send({ files, isZip }) {
  const total = sizeOf(files);
  const received = { files: [], manifest: null };
  let sent = 0;
  for (const batch of batches(files)) {
    const size = sizeOf(batch);
    const answer = await persist(() => call("POST", "/api/v1/files", isZip ? batch[0].file : formOf(batch),
      { signal: stopper.signal, onSent: share => showSent(sent + share * size, total) }));
    answer.files.forEach((file, i) => received.files.push({ path: isZip ? file.path : batch[i].path, sha256: file.sha256 }));
    received.manifest ??= answer.manifest;
    showSent(sent += size, total);
  }
  return received;
}

// Small requests, so that a broken connection costs little.
function* batches(files) {
  let batch = [];
  for (const file of files) {
    batch.push(file);
    if (batch.length === filesInBatch || sizeOf(batch) >= bytesInBatch)
      yield batch.splice(0);
  }
  if (batch.length > 0)
    yield batch;
}

// Not every path survives as a part's file name, so the answer is matched to the files by its order.
function formOf(files) {
  const form = new FormData();
  for (const { path, file } of files)
    form.append("file", file, path.replace(/["\\\r\n]/g, "_"));
  return form;
}

async function persist(request) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await request();
    } catch (fault) {
      if (fault.code !== "unavailable" || attempt === attempts)
        throw fault;
      await new Promise(resolve => setTimeout(resolve, 1000 * attempt));
    }
  }
}

function showSent(bytes, total, text) {
  const megabytes = count => (count / (1 << 20)).toFixed(1);
  byId("sent").value = total ? bytes / total : 0;
  byId("sent-text").textContent = text
    ?? `${megabytes(bytes)} of ${megabytes(total)} MB sent.${bytes < total ? "" : " Storing the files."}`;
}

async function start(files) {
  const body = JSON.stringify({ name: uploaded.name, files });
  const headers = { "Content-Type": "application/json", "Idempotency-Key": crypto.getRandomValues(new Uint32Array(4)).join("-") };
  openCampaign(await persist(() => call("POST", "/api/v1/campaigns", body, { headers, signal: stopper.signal })));
}

async function startWith(text) {
  const answer = await call("POST", "/api/v1/files", formOf([{ path: manifestName, file: new Blob([text]) }]));
  await start([...uploaded.files.filter(file => !isManifest(file)), ...answer.files]);
}

function mend(text, fault) {
  show("editing");
  editor.edit(text);
  if (fault)
    editor.refuse(fault);
}

function askForEarthquake() {
  const near = uploaded.files.find(({ path }) => /(^|\/)campaign\.ya?ml[^/]*$/i.test(path));
  say(byId("near-manifest"),
    near && `\`${near.path}\` is not used. If it is the manifest, name it \`${manifestName}\` and drop its own folder.`);
  byId("describing").elements.title.value = uploaded.name;
  show("describing");
}

function describe(event) {
  event.preventDefault();
  const { title, magnitude, pga, water } = event.target.elements;
  // A JSON string is valid YAML, whatever the name holds.
  const text = [
    `name: ${JSON.stringify(title.value)}`,
    "scenarios:",
    "  - id: design",
    `    magnitude: ${magnitude.value}`,
    `    pga_g: ${pga.value}`,
    "ground:",
    `  water_depth_m: ${water.value}`,
    "",
  ].join("\n");
  if (event.submitter?.name === "edit")
    mend(text);
  else
    whileBusy(event.target, () => startWith(text).catch(fault => mend(text, fault)));
}

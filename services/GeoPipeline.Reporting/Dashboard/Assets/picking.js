// Turns what was chosen or dropped into { name, files: [{ path, file }] }, with paths from the campaign's root.

const stateFolder = ".geopipeline";

export function chosen(input) {
  return campaignOf([...input.files].map(file => ({ path: file.webkitRelativePath || file.name, file })));
}

export async function dropped(transfer) {
  // The browser empties the transfer when the event returns, so everything is taken from it before the first await.
  const items = [...transfer.items].filter(item => item.kind === "file").map(item => [item.webkitGetAsEntry(), item.getAsFile()]);
  const found = await Promise.all(items.map(([entry, file]) => entry?.isDirectory ? walk(entry, "") : { path: file.name, file }));
  return campaignOf(found.flat());
}

async function walk(entry, prefix) {
  const path = prefix + entry.name;
  if (entry.isFile)
    return [{ path, file: await new Promise((resolve, reject) => entry.file(resolve, reject)) }];
  const reader = entry.createReader();
  const found = [];
  // A reader hands over a hundred entries at a time.
  for (let some; (some = await new Promise((resolve, reject) => reader.readEntries(resolve, reject))).length > 0;)
    found.push(await Promise.all(some.map(child => walk(child, `${path}/`))));
  return found.flat(2);
}

function campaignOf(all) {
  const top = all[0]?.path.split("/")[0];
  const isOneFolder = all.length > 0 && all.every(({ path }) => path.startsWith(`${top}/`));
  const files = withoutResults(isOneFolder ? all.map(({ path, file }) => ({ path: path.slice(top.length + 1), file })) : all);
  const name = isOneFolder ? top : files.length === 1 ? top.replace(/\.[^.]*$/, "") : "Untitled campaign";
  return { name, files, isZip: !isOneFolder && files.length === 1 && /\.zip$/i.test(top) };
}

// As on the command line, the output folder of an earlier run is no input.
function withoutResults(files) {
  const marker = `/${stateFolder}/`;
  const folders = [...new Set(files.filter(({ path }) => path.includes(marker))
    .map(({ path }) => path.slice(0, path.indexOf(marker) + 1)))];
  return files.filter(({ path }) => !path.startsWith(`${stateFolder}/`) && !folders.some(folder => path.startsWith(folder)));
}

// All that is known of one model: its equations, and for each domain the answer and its evidence.

const MEANINGS = {
  G: "the non-zero steady states form a group",
  C: "the non-zero steady states form a coset",
  O: "no steady state is non-zero in every kept variable",
  X: "the non-zero steady states form neither a group nor a coset",
};
const SIGNS = { "*": " · ", "-": "−", "!=": "≠", ">=": "≥" };
const TOKEN = /"(?:[^"\\]|\\.)*"|[\p{L}_][\p{L}\p{N}_.]*|\^-?\d+(?:\/\d+)?|!=|>=|\d*\.\d+|\d+(?:\/\d+)?|./gsu;
const OPAQUE = /^((species|parameter|metabolite|variable|var|[msvxy]|_)_?\d+|mw[0-9a-f_]{8,})$/i;
const TOO_LONG = "This is too long for the page. The database has it whole.";

/** Typesets polynomial text, after a label if there is one. */
function math(text, origin) {
  const pieces = (text.match(TOKEN) ?? []).map((token) => {
    if (/^\^./.test(token)) return html("sup", {}, token.slice(1).replace("-", "−"));
    if (/^["\p{L}_]/u.test(token)) return html("i", {}, token);
    if (/^[\d/]{10,}$/.test(token)) return html("span", { title: token }, `≈${approximately(token).replace("*10^", "e")}`);
    return SIGNS[token] ?? token;
  });
  return html("div", { class: "math" }, origin, pieces);
}

function sheet(heading, lines) {
  if (!lines?.length) return null;
  const short = lines.every((line) => line.textContent.length < 40 && !line.querySelector(".origin"));
  return [html("h4", {}, heading), html("div", { class: short ? "sheet short" : "sheet" }, lines)];
}

const fact = (name, value) => html("p", {}, html("span", { class: "muted" }, `${name}: `), value);
const list = (name, items) => items?.length > 0 && fact(name, items.join(", "));
const zeros = (polynomials) => polynomials?.map((polynomial) => math(`${polynomial} = 0`));

/** Reads the text of a model, in which a comment that follows the declarations names a rate. */
function equationLines(text) {
  const lines = text.split("\n").filter((line) => line !== "");
  const isDeclaration = (line) => /^(variables|parameters):/.test(line);
  const body = lines.slice(lines.findLastIndex(isDeclaration) + 1);
  const longest = body.reduce((most, line) => Math.max(most, line.startsWith("#") ? line.length : 0), 0);
  return body.flatMap((line, i) => {
    if (line.startsWith("#")) return [];
    const named = line !== "0" && body[i - 1]?.startsWith("#");
    const origin = named && html("span", { class: "origin", style: `min-width:${Math.min(longest, 40)}ch` }, body[i - 1].slice(2));
    return [math(/[!>]= 0$/.test(line) ? line : `${line} = 0`, origin)];
  });
}

/** Rounds a fraction whose terms may be far beyond the range of a double. */
function approximately(fraction) {
  const [top, bottom = "1"] = fraction.replace("-", "").split("/");
  const leading = (digits) => Number(`0.${digits.slice(0, 17)}`);
  const [digits, shift] = (leading(top) / leading(bottom)).toExponential(3).split("e");
  const exponent = Number(digits) === 0 ? 0 : Number(shift) + top.length - bottom.length;
  const size = Math.abs(exponent) < 4 ? `${Number(`${digits}e${exponent}`)}` : `${digits}*10^${exponent}`;
  return (fraction.startsWith("-") ? "-" : "") + size;
}

function witnessLines(witness) {
  return Object.entries(witness ?? {}).map(([name, [lower, upper]]) =>
    math(lower === upper && lower.length < 12 ? `${name} = ${lower}` : `${name} ≈ ${approximately(lower)}`));
}

function structureParts(structure) {
  const kind = structure.toric ? "toric" : structure.shifted_toric ? "shifted toric" : structure.shifted_toric === false ? "not toric" : null;
  const values = Object.entries(structure.parametrization).map(([name, value]) => `${name} = ${value}`);
  const shift = ({ order, exponents }) => Object.entries(exponents)
    .map(([name, power]) => (order === 2 ? `${name} → -${name}` : `${name} → ζ_${order}^${power}*${name}`)).join(", ");
  return [
    list("Structure", [`dimension ${structure.dimension}`, plural(structure.pieces, "irreducible piece"), kind].filter(Boolean)),
    list("Robust", structure.robust),
    sheet("Relations", structure.laurent_binomials.map((relation) => math(relation))),
    sheet("Parametrization", [...values, ...structure.roots].map((line) => math(line))),
    sheet("Shifts between the pieces", structure.shifts.map((entry) => math(shift(entry)))),
  ];
}

/** Describes a variety, which is that of the whole system or of a component. */
function varietyParts(details) {
  return [
    list("Always zero", details.vanishing),
    details.structure
      ? structureParts(details.structure)
      : [sheet("Binomials", zeros(details.binomials)), sheet("One steady state", witnessLines(details.witness))],
    details.refutation?.map((point, i) => sheet(`Steady state ${"abc"[i]}, where a*b/c is none`, Object.entries(point).map(([name, value]) => math(`${name} ≈ ${value}`)))),
  ];
}

function componentPart(component, i) {
  const summary = html("summary", {}, badge(classOf(component)), ` component ${i + 1}, of dimension ${component.dimension}`);
  const body = () => html("div", {},
    sheet("Prime ideal", zeros(component.basis)),
    sheet("Saturated by", component.saturate_by?.map((polynomial) => math(polynomial))),
    varietyParts(component));
  const part = html("details", { toggle: () => part.children.length === 1 && part.append(body()) }, summary);
  return part;
}

function findingParts(details) {
  if (!details) return html("p", { class: "muted" }, TOO_LONG);
  return [
    varietyParts(details),
    details.components && [
      html("h4", {}, plural(details.components.length, "prime component") + (details.components_complete ? "" : " so far")),
      details.components.map(componentPart),
    ],
    details.sides?.map((side) => fact(side.solver, `${side.answer ?? "part of an answer"}; certificate: ${side.certificate}`)),
    sheet("They also disagree on", details.reproducer?.map((line) => math(line))),
  ];
}

function evidencePart(model, domain) {
  const result = model.results[domain];
  const how = isDecided(result) ? `${result.evidence}${result.solvers.length ? ` by ${result.solvers.join(", ")}` : ""} in` : `${result.status} after`;
  const details = JSON.parse(result.details ?? "{}");
  const reason = (trial) => details.trials?.filter((own) => own.solver === trial.solver).map((own) => `: ${own.reason}`).join("") ?? "";
  const { confirmations } = details;
  const trials = model.trials.filter((trial) => trial.domain === domain)
    .map((trial) => `${trial.solver} ${trial.answer ?? `had no answer${reason(trial)}`} (${seconds(trial.seconds)} s)`);
  return [
    fact(`Evidence over ${domain}`, `${how} ${seconds(result.seconds)} s (limit ${result.limit} s, ${result.strategy}, version ${result.version})`),
    list(`Each solver alone${confirmations === undefined ? "" : `; ${confirmations} confirmed the answer`}`, trials),
  ];
}

function answerPart(model, domains) {
  const result = model.results[domains[0]];
  const meaning = result.letter && (result.kept.length > 0 ? MEANINGS[result.letter.toUpperCase()] : "no variable is kept");
  return html("div", { class: "answer" },
    html("h3", {}, `Over ${domains.join(", ")}: `, badge(classOf(result)), meaning && ` ${meaning}`),
    result.message && html("p", {}, result.message),
    result.status !== "refused" && domains.map((domain) => evidencePart(model, domain)),
    findingParts(result.details && JSON.parse(result.details)));
}

/** Domains that have the same to say share one part. */
function modelDetails(model, domains) {
  const groups = new Map();
  for (const domain of domains.filter((each) => model.results[each])) {
    const { status, message, letter, kept, details } = model.results[domain];
    const key = JSON.stringify([status, message, letter, kept, details]);
    groups.set(key, [...(groups.get(key) ?? []), domain]);
  }
  return withNames(model, html("div", {},
    model.title && fact("Title", model.title),
    fact("File", model.path),
    fact("SHA-256", model.sha256),
    list("Variables", model.variables?.map((id, i) => (model.labels[i] === id ? id : `${id} (${model.labels[i]})`))),
    model.warnings?.map((warning) => fact("Warning", warning)),
    model.equations === null ? fact("Equations", TOO_LONG) : model.equations && sheet("Equations", equationLines(model.equations)),
    [...groups.values()].map((group) => answerPart(model, group))));
}

/** Shows a species' own name where its id says nothing. The id appears under the pointer. */
function withNames(model, part) {
  const isOwn = (label) => label.length <= 40 && model.labels.indexOf(label) === model.labels.lastIndexOf(label);
  const names = new Map(model.variables?.map((id, i) => [id, model.labels[i]]).filter(([id, label]) => OPAQUE.test(id) && isOwn(label)));
  for (const symbol of part.querySelectorAll(".math i")) {
    const name = names.get(symbol.textContent);
    if (name) Object.assign(symbol, { title: symbol.textContent, textContent: /^[\p{L}\p{N}_]+$/u.test(name) ? name : `[${name}]` });
  }
  return part;
}

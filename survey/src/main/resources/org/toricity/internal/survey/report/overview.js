// The figures and the small tables, over the models and domains that the filters leave.

function showOverview(models, domains) {
  byId("overview").hidden = models.length === 0 || domains.length === 0;
  const columns = domains.map((domain) => ({ domain, results: models.map((model) => model.results[domain]) }));
  const limit = columns.flatMap((column) => column.results).reduce((longest, result) => Math.max(longest, result?.limit ?? 0), 0);
  showShares(columns);
  showStatistics(columns);
  showTimes(models, domains, limit);
  showContributions(columns.flatMap((column) => column.results).filter(isDecided));
  showTrials(models, domains, limit);
}

const decidedTimes = (results) => results.filter(isDecided).map((result) => result.seconds);

function showShares(columns) {
  const rows = columns.map(({ domain, results }) => ({
    name: domain,
    parts: CLASSES.map((entry) => ({ ...entry, count: count(results, (result) => classOf(result) === entry.key) }))
      .filter((part) => part.count > 0),
  }));
  const occurs = (entry) => rows.some((row) => row.parts.some((part) => part.key === entry.key));
  const letters = [..."GCOX"].map((letter) => ({
    name: `${letter}, ${letter.toLowerCase()}: ${style(letter).name}`,
    colours: [style(letter).fill, style(letter.toLowerCase()).fill],
  }));
  const others = CLASSES.filter((entry) => !entry.name && occurs(entry)).map((entry) => ({ name: entry.key, colours: [entry.fill] }));
  show("shares", shareChart("Shares by class", rows, [...letters, ...others]));
}

function fillTable(id, headings, rows) {
  const line = (tag, cells) => html("tr", {}, cells.map((cell, i) => html(tag, { class: i === 0 ? "text" : null }, cell)));
  byId(id).replaceChildren(html("thead", {}, line("th", headings)), html("tbody", {}, rows.map((row) => line("td", row))));
}

const medianText = (times) => (times.length === 0 ? "–" : seconds(median(times)));

function showStatistics(columns) {
  const occurs = (key) => columns.some(({ results }) => results.some((result) => classOf(result) === key));
  const classes = CLASSES.filter((entry) => entry.name || occurs(entry.key));
  const rows = columns.map(({ domain, results }) => [
    domain,
    classes.map((entry) => count(results, (result) => classOf(result) === entry.key)),
    count(results, isDecided),
    `${((100 * count(results, isDecided)) / results.length).toFixed(1)}%`,
    count(results, (result) => result?.evidence === "certified"),
    medianText(decidedTimes(results)),
  ].flat());
  fillTable("statistics", ["over", ...classes.map((entry) => entry.key), "decided", "share", "certified", "median time (s)"], rows);
}

/** A domain inherits the findings of the smaller ones, so its time includes theirs. */
function showTimes(models, domains, limit) {
  const series = domains.map((domain) => {
    const upTo = DOMAINS.slice(DOMAINS.indexOf(domain));
    const times = models.filter((model) => isDecided(model.results[domain]))
      .map((model) => upTo.reduce((sum, smaller) => sum + (model.results[smaller]?.seconds ?? 0), 0));
    return { name: domain, order: DOMAINS.indexOf(domain), times };
  });
  const longest = series.flatMap((one) => one.times).reduce((a, b) => Math.max(a, b), limit);
  show("times", timeChart("Models decided within a time, counting that of the smaller domains", series, models.length, longest, "models decided"));
}

function showContributions(decided) {
  const rows = distinct(decided.flatMap((result) => result.solvers)).map((name) => {
    const own = decided.filter((result) => result.solvers.includes(name));
    const alone = count(own, (result) => result.solvers.length === 1);
    return { name, total: own.length, counts: [alone, own.length - alone] };
  });
  const keys = [{ name: "by itself", colours: ["#34495e"] }, { name: "with other solvers", colours: ["#aebdcb"] }];
  show("contributions", barChart("Answers by solver", rows.sort((a, b) => b.total - a.total), keys, "answers"));
}

function showTrials(models, domains, limit) {
  const questions = models
    .flatMap((model) => domains.map((domain) => model.trials.filter((trial) => trial.domain === domain)))
    .filter((trials) => trials.length > 0);
  const names = distinct(questions.flat().map((trial) => trial.solver)).sort();
  byId("alone").hidden = names.length < 2;
  const solvers = names.map((name, order) => {
    const tried = questions.flat().filter((trial) => trial.solver === name);
    return { name, order, tried: tried.length, times: tried.filter((trial) => trial.answer).map((trial) => trial.seconds) };
  });
  show("races", timeChart("Each solver alone", solvers, questions.length, limit, "questions decided"));
  const contests = questions.filter((trials) => trials.length > 1).map((trials) => trials.filter((trial) => trial.answer));
  const rows = solvers.map(({ name, tried, times }) => [
    name,
    tried,
    times.length,
    count(contests, (winners) => winners.length === 1 && winners[0].solver === name),
    count(contests, (winners) => winners.some((own) => own.solver === name && winners.every((other) => other.seconds >= own.seconds))),
    medianText(times),
  ]);
  fillTable("solvers", ["solver", "tried", "decided", "only", "fastest", "median (s)"], rows);
}

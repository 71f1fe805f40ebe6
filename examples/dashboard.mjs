// DescriptiveStats behind a dashboard's JSON endpoint, GET /stats?field=NAME. The survey answers are synthetic.
// The program starts the server on a free loopback port, calls it as a dashboard would, and closes it.
import { once } from "node:events";
import { createServer } from "node:http";
import { DescriptiveStats, StatisticsError } from "exactstats";

// As a form leaves them: numbers, numerals, blanks and words.
const answers = [
  { age: 34, commute: "25", town: "Leeds" },
  { age: "41", commute: " 30 ", town: "York" },
  { age: null, commute: "n/a", town: "Hull" },
  { age: 29, commute: 20, town: "York" },
  { age: "", commute: 30, town: "Leeds" },
  { age: 52, commute: "35", town: "Ripon" },
  { age: 38, commute: 140, town: "Whitby" },
];
const FIELDS = Object.keys(answers[0]);

function reply(url) {
  const [path, query] = url.split("?");
  const field = new URLSearchParams(query).get("field");
  if (path !== "/stats") return { status: 404, body: { error: "the only path is /stats" } };
  if (!FIELDS.includes(field)) return { status: 400, body: { error: `field must be one of ${FIELDS.join(", ")}` } };
  try {
    // JSON.stringify calls toJSON, which gives every statistic that is defined for the data.
    return { status: 200, body: new DescriptiveStats(answers, { value: field }) };
  } catch (error) {
    if (!(error instanceof StatisticsError)) throw error;
    return { status: 422, body: { error: error.message, code: error.code } };
  }
}

const server = createServer((request, response) => {
  const { status, body } = reply(request.url);
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
});
await once(server.listen(0, "127.0.0.1"), "listening");

try {
  for (const field of ["commute", "town", "height"]) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}/stats?field=${field}`);
    console.log(field, response.status, await response.json());
  }
} finally {
  server.close();
}

// What is sent, how often, and what each failure is called.
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

let services;
let fetched;
const { signal } = new AbortController();

function answer(reply) {
  fetched = vi.fn(async (url, options) => reply(new URL(url), options));
  vi.stubGlobal("fetch", fetched);
}
const status =
  (code, body = "<html>No</html>") =>
  () =>
    new Response(body, { status: code });
const silence = (_, options) => new Promise((_, reject) => options.signal.addEventListener("abort", reject));
const sentQuery = (name) => new URL(fetched.mock.lastCall[0]).searchParams.get(name);

/** The answer, or the failure's kind, once every wait is over. */
async function outcome(promise) {
  const settled = promise.catch((failure) => failure.kind ?? failure.name);
  await vi.runAllTimersAsync();
  return settled;
}

beforeEach(async () => {
  // Each service remembers its recent requests.
  vi.resetModules();
  const [{ findWork }, { searchOrcid }, { searchRor }] = await Promise.all([
    import("./find-work"),
    import("./orcid"),
    import("./ror"),
  ]);
  services = { DOI: findWork, ORCID: searchOrcid, ROR: searchRor };
  vi.useFakeTimers();
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe.each(["DOI", "ORCID", "ROR"])("%s", (name) => {
  test.each([
    ["404", status(404), name === "DOI" ? null : { matches: [], total: 0 }],
    ["429", status(429), "throttled"],
    ["503", status(503), name === "ORCID" ? "throttled" : "unavailable"],
    ["no network", () => Promise.reject(new TypeError("Failed to fetch")), "offline"],
    ["a time-out", silence, "timeout"],
    ["a page instead of JSON", status(200), "malformed"],
    ["JSON of the wrong shape", status(200, '{"message": {"title": 7}, "data": [], "items": {}}'), "malformed"],
  ])("%s", async (_, reply, expected) => {
    answer(reply);
    expect(await outcome(services[name]("10.1234/abc", signal))).toEqual(expected);
    expect(fetched, "nothing is retried").toHaveBeenCalledTimes(name === "DOI" ? 2 : 1);
  });

  test("cancelling stops the request and sends no other", async () => {
    const stale = new AbortController();
    answer((url, options) => {
      setTimeout(() => stale.abort(), 100);
      return silence(url, options);
    });
    expect(await outcome(services[name]("10.1234/abc", stale.signal))).toBe("AbortError");
    expect(fetched).toHaveBeenCalledTimes(1);
  });
});

test("a DOI goes whole, with the contact address, to Crossref and then DataCite", async () => {
  answer(status(404));
  await services.DOI("10.1234/a/../<b>#c?d", signal, "a+b@example.edu");
  expect(fetched.mock.calls.map(([url]) => url)).toEqual([
    "https://api.crossref.org/works/10.1234/a%2F..%2F%3Cb%3E%23c%3Fd?mailto=a%2Bb%40example.edu",
    "https://api.datacite.org/dois/10.1234/a%2F..%2F%3Cb%3E%23c%3Fd?affiliation=true&publisher=true&mailto=a%2Bb%40example.edu",
  ]);
  expect(fetched.mock.lastCall[1]).toMatchObject({ credentials: "omit", referrerPolicy: "no-referrer" });
});

test("while Crossref is down DataCite still answers, but its 404 is not the last word", async () => {
  const crossrefDown = (datacite) => answer(({ host }) => (host === "api.crossref.org" ? status(503) : datacite)());
  crossrefDown(status(200, '{"data": {"attributes": {"doi": "10.1234/abc"}}}'));
  expect(await services.DOI("10.1234/abc", signal)).toMatchObject({ service: "DataCite" });
  crossrefDown(status(404));
  await expect(services.DOI("10.1234/abc", signal)).rejects.toThrow("Crossref: unavailable");
});

test.each([
  ["ROR", "query", 'A&M (Texas) OR "x"/y <z>', 'a\\&m \\(texas\\) or \\"x\\"\\/y  z'],
  ["ROR", "query", "https://doi.org/10.13039/501100001659", '"501100001659"'],
  ["ORCID", "q", "https://orcid.org/0000-0003-3086-4443", "orcid:0000-0003-3086-4443"],
])("%s is sent %s=%s as text", async (name, parameter, typed, sent) => {
  answer(status(404));
  await services[name](typed, signal);
  expect(sentQuery(parameter)).toBe(sent);
});

test("ORCID is asked for each word, with and without accents, and its null is no match", async () => {
  answer(status(200, '{"expanded-result": null, "num-found": 0}'));
  expect(await services.ORCID('Pérez, "Ana*" M. \\', signal)).toEqual({ matches: [], total: 0 });
  expect(sentQuery("q").match(/given-and-family-names:\(.*?\)/g)).toEqual([
    'given-and-family-names:("pérez" OR "perez")',
    'given-and-family-names:("ana")',
  ]);
  expect(sentQuery("q")).not.toMatch(/[*\\]/);
});

test("ROR gets no more than 50 requests in five minutes", async () => {
  answer(status(404));
  for (let sent = 0; sent < 50; sent++) await services.ROR("any", signal);
  await expect(services.ROR("any", signal)).rejects.toThrow("throttled");
  expect(fetched).toHaveBeenCalledTimes(50);
  vi.advanceTimersByTime(300_000);
  await services.ROR("any", signal);
  expect(fetched).toHaveBeenCalledTimes(51);
});

test("each refusal doubles the rest before the next request", async () => {
  const [start, times] = [Date.now(), []];
  answer(() => times.push(Date.now() - start) && status(429)());
  for (let sent = 0; sent < 4; sent++) await outcome(services.ROR("any", signal));
  expect(times).toEqual([0, 1000, 3000, 7000]);
});

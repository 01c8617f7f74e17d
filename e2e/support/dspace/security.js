// Sign-in and CSRF: the token must match its cookie on every write, and each sign-in or renewal rotates it.
import { randomUUID } from "node:crypto";
import { refuse } from "./replies.js";

const cookieOf = ({ headers, dspace }) =>
  dspace.cookiesBlocked ? undefined : /DSPACE-XSRF-COOKIE=([^;]+)/.exec(headers.cookie)?.[1];

const cookie = (value) => `DSPACE-XSRF-COOKIE=${value}; Path=/server; HttpOnly; SameSite=Lax`;

/** A sign-in or a refusal first clears the cookie, and then sets it. */
function rotate({ response }, clears = false) {
  const token = randomUUID();
  response.setHeader("DSPACE-XSRF-TOKEN", token);
  response.setHeader("Set-Cookie", [...(clears ? [cookie("; Max-Age=0")] : []), cookie(token)]);
}

export function checkCsrf(call) {
  const held = cookieOf(call);
  if (call.method === "GET") return !held && rotate(call);
  if (held && held === call.headers["x-xsrf-token"] && call.fault !== "csrf") return undefined;
  rotate(call, !!held);
  refuse(403, "Access is denied. Invalid CSRF token.");
}

function nameMethods({ dspace, response }) {
  const realms = dspace.methods.map((method) => `${method} realm="DSpace REST API"`);
  response.setHeader("WWW-Authenticate", realms.join(", "));
}

export const securityRoutes = {
  "GET /security/csrf": (call) => {
    rotate(call);
    return [204];
  },
  "GET /authn/status": (call) => {
    if (!call.person) nameMethods(call);
    const eperson = call.person ? { uuid: call.person.uuid, email: call.person.user, netid: null } : null;
    return {
      okay: true,
      authenticated: !!eperson,
      ...(call.query.get("embed") === "eperson" && { _embedded: { eperson } }),
    };
  },
  "POST /authn/login": (call) => {
    const { dspace, body, headers, response } = call;
    const form = new URLSearchParams(headers["content-type"]?.includes("x-www-form-urlencoded") ? String(body) : "");
    const matches = ({ user, password }) => user === form.get("user") && password === form.get("password");
    const person = call.person ?? (dspace.methods.includes("password") && dspace.people.find(matches));
    if (!person) {
      nameMethods(call);
      refuse(401, "Authentication failed!");
    }
    // DSpace can be set to encrypt its tokens, so nothing may be read from one.
    const token = `Bearer e30..${randomUUID()}`;
    dspace.sessions.set(token, person);
    response.setHeader("Authorization", token);
    rotate(call, true);
    return [200];
  },
};

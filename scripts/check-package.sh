#!/usr/bin/env bash
# Proves, outside the checkout, that the package installs and works from `npm pack` and from a git URL.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'kill $(jobs -p) 2>/dev/null || true; rm -rf "$work"' EXIT

prove() {
  mkdir "$work/$1" && cd "$work/$1"
  echo '{"private": true}' >package.json
  npm install --silent "$2"
  node_modules/.bin/radica convert "$checkout/e2e/fixtures/thesis.dim.xml" --to openaire 2>/dev/null | grep c_f1cf >/dev/null
  node -e 'import(process.argv[1]).then(({ thesisPdf }) => process.stdout.write(thesisPdf()))' "$checkout/e2e/support/thesis-pdf.js" |
    node_modules/.bin/radica convert - --to dim 2>/dev/null | grep 'Calidad del agua' >/dev/null
  node_modules/.bin/radica serve --port 0 >address 2>&1 &
  for _ in $(seq 100); do grep -q http address && break; sleep 0.2; done
  node -e 'fetch(process.argv[1]).then((r) => r.text()).then((page) => process.exit(page.includes("Radica") ? 0 : 1))' \
    "$(grep -o 'http://[^ ]*' address)"
  test -s node_modules/radica/dist/site/embed.js
  # The manual's TypeScript must compile against the shipped types, and a wrong call must not.
  sed -n '/^```ts$/,/^```$/{/^```/!p;}' "$checkout/docs/embedding.md" >host.mts
  printf '%s\n' '// @ts-expect-error' 'form?.get("pdf");' '// @ts-expect-error' 'form?.load({ access: { right: "public" } });' >>host.mts
  "$checkout/node_modules/.bin/tsc" host.mts --noEmit --strict --module nodenext --target es2022
  sed -n '/^```ts$/,/^```$/{/^```/!p;}' "$checkout/docs/package.md" >server.mts
  printf '%s\n' '// @ts-expect-error' 'export const wrong = () => write({}, "pdf");' \
    'const [opened] = await read("dc.title,dc.rights\nObra,embargoedAccess");' \
    'if (!check(opened!.record).some(({ rule }) => rule === "embargo-end-missing")) throw new Error();' >>server.mts
  "$checkout/node_modules/.bin/tsc" server.mts --strict --module nodenext --target es2022
  node server.mjs
  echo "The package installs and works from $1."
}

(cd "$checkout" && npm pack --silent --pack-destination "$work" >/dev/null)
prove tarball "$(ls "$work"/radica-*.tgz)"
prove git "git+file://$checkout"

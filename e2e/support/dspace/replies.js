export class Refusal extends Error {
  constructor(status, message = "An exception has occurred") {
    super(message);
    this.status = status;
  }
}

export function refuse(status, message) {
  throw new Refusal(status, message);
}

/** DSpace leaves `_embedded` out of an empty page. */
export function pageOf(name, all, query) {
  const [number, size] = [Number(query.get("page") ?? 0), Number(query.get("size") ?? 20)];
  const entries = all.slice(number * size, (number + 1) * size);
  return {
    ...(entries.length > 0 && { _embedded: { [name]: entries } }),
    page: { number, size, totalElements: all.length, totalPages: Math.ceil(all.length / size) },
  };
}

import { QueryClient } from "@tanstack/react-query";

// Nothing is fetched again behind the user's back, and being offline is an error to show, not a reason to wait.
export const client = new QueryClient({
  defaultOptions: {
    queries: { retry: false, staleTime: Infinity, refetchOnWindowFocus: false, networkMode: "always" },
    mutations: { networkMode: "always" },
  },
});

client.mount();

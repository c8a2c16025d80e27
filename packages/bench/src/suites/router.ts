import { flat, sample } from "../lists.js";
import { loadRouter, ROUTERS, type Router, routerFilters } from "../routers.js";
import type { Case, Suite, Work } from "../Suite.js";

/** An MQTT router with 20,000 filters. */
export function routerSuite(): Suite {
  const filters = routerFilters(20_000);
  const topics = flat(
    sample(Array.from({ length: 4000 }, (_, i) => `site/${i % 100}/dev${(i * 37) % 199}/temp`)),
  );
  const added = flat(topics.map((_, i) => `site/${i % 100}/new${i}/+`));
  const caseOf = (name: string, operations: number, prepare: (create: () => Router) => Work): Case => ({
    name,
    operations,
    contenders: Object.fromEntries(
      Object.entries(ROUTERS).map(([id, create]) => [id, () => prepare(create)]),
    ),
  });

  const cases = [
    caseOf("a look-up", topics.length, (create) => {
      const router = loadRouter(create, filters);
      return () => topics.map(router.route);
    }),
    caseOf(
      "loading a filter",
      filters.length,
      (create) => () => loadRouter(create, filters).route(topics[0]),
    ),
    caseOf("subscribe, look up, unsubscribe", topics.length, (create) => {
      const router = loadRouter(create, filters);
      return () =>
        topics.map((topic, i) => {
          router.subscribe(added[i], 1);
          const sum = router.route(topic);
          router.unsubscribe(added[i], 1);
          return sum;
        });
    }),
  ];
  return { title: "An MQTT router with 20,000 filters", cases };
}

import { mqtt, patternMap } from "@x/tokenized";
import { Qlobber } from "qlobber";
import { flat } from "./lists.js";
import { OURS } from "./Suite.js";

/** What an MQTT broker needs of its subscriptions. */
export interface Router {
  subscribe(filter: string, id: number): void;
  unsubscribe(filter: string, id: number): void;
  /** The sum of the ids of the filters that match. */
  route(topic: string): number;
}

/** For each contender, how it makes an empty router. */
export const ROUTERS: Record<string, () => Router> = {
  [OURS]() {
    const map = patternMap<number>([], mqtt);
    return {
      subscribe: (filter, id) => map.set(filter, id),
      unsubscribe: (filter) => map.delete(filter),
      route: (topic) => map.all(topic).reduce((sum, hit) => sum + hit.value, 0),
    };
  },
  qlobber() {
    const topics = new Qlobber({ separator: "/", wildcard_one: "+" });
    return {
      subscribe: (filter, id) => topics.add(filter, id),
      unsubscribe: (filter, id) => topics.remove(filter, id),
      route: (topic) => topics.match(topic).reduce((sum, id) => sum + id, 0),
    };
  },
};

/** Half are for one device at one of 100 sites, and half for one device at any site. */
export function routerFilters(count: number): string[] {
  const filterOf = (i: number) =>
    i % 2 ? `site/+/dev${i >> 1}/#` : `site/${(i >> 1) % 100}/dev${Math.floor(i / 200)}/+`;
  return flat(Array.from({ length: count }, (_, i) => filterOf(i)));
}

/** A new router with these filters. */
export function loadRouter(create: () => Router, filters: string[]): Router {
  const router = create();
  for (const [i, filter] of filters.entries()) router.subscribe(filter, i + 1);
  return router;
}

// Uses the generated types as an app would. GeneratedClientsIT compiles it.
import type { components } from "./redito";

type Schemas = components["schemas"];

export const debt: Schemas["ArDebtRequest"] = { amount: "1000000", from: "2026-01-01", to: "2026-06-30" };

export const total = (result: Schemas["ArDebtResult"]): string => result.total;

export const balances = (result: Schemas["PeSettlementResult"]): string[] => result.lines.map((line) => line.balance);

export const later: Schemas["Warning"] = { code: "added-in-a-later-release", detail: "" };

// @ts-expect-error An amount is required.
export const incomplete: Schemas["ArDebtRequest"] = { from: "2026-01-01", to: "2026-06-30" };

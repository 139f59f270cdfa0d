import { LOGICS, type Logic } from "../../core/logics.js";

const family = (title: string, test: (logic: Logic) => boolean) => ({ title, logics: LOGICS.filter(test) });

export const isClassicalModal = ({ system, constructive }: Logic): boolean => !!system && !constructive;

/** The logics as the page lists them. */
export const FAMILIES = [
  family("Without modalities", ({ system }) => !system),
  family("Constructive modal", ({ system, constructive }) => !!system && constructive),
  family("Classical modal", isClassicalModal),
];

import { describe } from "vitest";
import { holdToScenarios } from "../testing/scenarios.js";
import { SUBJECTS } from "../testing/subjects.js";

describe.each(Object.entries(SUBJECTS))("%s", (_, start) => holdToScenarios(start));

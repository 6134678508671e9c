import { describe } from "vitest";
import { holdToHttpScenarios } from "../testing/http-scenarios.js";
import { HTTP_SUBJECTS } from "../testing/http-subjects.js";

describe.each(Object.entries(HTTP_SUBJECTS))("%s", holdToHttpScenarios);

import { Command } from "commander";

export const initCommand = new Command("init").description("set up this project's tools for match");

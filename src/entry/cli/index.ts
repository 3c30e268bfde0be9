#!/usr/bin/env node
import "./node-version";
import { prepareProcess } from "../../shared/modules";
import { run } from "./run";

prepareProcess();
run();

#!/usr/bin/env node
import "./node-version";
import { prepareProcess } from "../modules";

prepareProcess();
require("./run");

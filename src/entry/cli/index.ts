#!/usr/bin/env node
import "./node-version";
import { prepareProcess } from "../../shared/modules";

prepareProcess();
require("./run");

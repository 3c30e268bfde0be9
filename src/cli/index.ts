#!/usr/bin/env node
import { prepareProcess } from "../modules";

prepareProcess();
require("./run");

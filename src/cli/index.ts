#!/usr/bin/env node
import { useCompileCache } from "../modules";

useCompileCache();
require("./run");

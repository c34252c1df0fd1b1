#!/usr/bin/env node
import { runProgram } from "./program-file";

runProgram(__dirname);

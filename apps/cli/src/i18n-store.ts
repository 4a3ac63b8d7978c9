#!/usr/bin/env node
import { processTerminal } from './program/process-terminal';
import { runCli } from './program/run-cli';

process.exitCode = await runCli(process.argv.slice(2), processTerminal(import.meta.dirname));

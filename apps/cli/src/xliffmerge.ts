#!/usr/bin/env node
import { processTerminal } from './program/process-terminal';
import { runXliffmerge } from './xliffmerge/run-xliffmerge';

process.exitCode = await runXliffmerge(process.argv.slice(2), processTerminal(import.meta.dirname));

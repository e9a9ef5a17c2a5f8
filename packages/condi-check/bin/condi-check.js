#!/usr/bin/env node
// Package managers link a command at install, which can be before dist/ is built.
import '../dist/main.js'

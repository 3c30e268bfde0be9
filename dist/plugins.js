"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __commonJS = (cb, mod) => function __require() {
	try {
		return mod || (0, cb[__getOwnPropNames(cb)[0]])((mod = { exports: {} }).exports, mod), mod.exports;
	} catch (e) {
		throw mod = 0, e;
	}
};
var __export = (target, all) => {
	for (var name in all)
		__defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
	if (from && typeof from === "object" || typeof from === "function") {
		for (let key of __getOwnPropNames(from))
			if (!__hasOwnProp.call(to, key) && key !== except)
				__defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
	}
	return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
	// If the importer is in node compatibility mode or this is not an ESM
	// file that has been converted to a CommonJS file using a Babel-
	// compatible transform (i.e. "__esModule" has not been set), then set
	// "default" to the CommonJS "module.exports" for node compatibility.
	isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
	mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// node_modules/semver/internal/lrucache.js
var require_lrucache = __commonJS({
	"node_modules/semver/internal/lrucache.js"(exports2, module2) {
		"use strict";
		var LRUCache = class {
			constructor() {
				this.max = 1e3;
				this.map = /* @__PURE__ */ new Map();
			}
			get(key) {
				const value = this.map.get(key);
				if (value === void 0) {
					return void 0;
				} else {
					this.map.delete(key);
					this.map.set(key, value);
					return value;
				}
			}
			delete(key) {
				return this.map.delete(key);
			}
			set(key, value) {
				const deleted = this.delete(key);
				if (!deleted && value !== void 0) {
					if (this.map.size >= this.max) {
						const firstKey = this.map.keys().next().value;
						this.delete(firstKey);
					}
					this.map.set(key, value);
				}
				return this;
			}
		};
		module2.exports = LRUCache;
	}
});

// node_modules/semver/internal/parse-options.js
var require_parse_options = __commonJS({
	"node_modules/semver/internal/parse-options.js"(exports2, module2) {
		"use strict";
		var looseOption = Object.freeze({ loose: true });
		var emptyOpts = Object.freeze({});
		var parseOptions = (options) => {
			if (!options) {
				return emptyOpts;
			}
			if (typeof options !== "object") {
				return looseOption;
			}
			return options;
		};
		module2.exports = parseOptions;
	}
});

// node_modules/semver/internal/constants.js
var require_constants = __commonJS({
	"node_modules/semver/internal/constants.js"(exports2, module2) {
		"use strict";
		var SEMVER_SPEC_VERSION = "2.0.0";
		var MAX_LENGTH2 = 256;
		var MAX_SAFE_INTEGER = Number.MAX_SAFE_INTEGER || /* istanbul ignore next */
		9007199254740991;
		var MAX_SAFE_COMPONENT_LENGTH = 16;
		var MAX_SAFE_BUILD_LENGTH = MAX_LENGTH2 - 6;
		var WHITESPACE_CHARACTERS = [
			"	",
			"\n",
			"\v",
			"\f",
			"\r",
			" ",
			"\xA0",
			"\u1680",
			"\u2000",
			"\u2001",
			"\u2002",
			"\u2003",
			"\u2004",
			"\u2005",
			"\u2006",
			"\u2007",
			"\u2008",
			"\u2009",
			"\u200A",
			"\u2028",
			"\u2029",
			"\u202F",
			"\u205F",
			"\u3000",
			"\uFEFF"
		];
		var RELEASE_TYPES = [
			"major",
			"premajor",
			"minor",
			"preminor",
			"patch",
			"prepatch",
			"prerelease"
		];
		module2.exports = {
			MAX_LENGTH: MAX_LENGTH2,
			MAX_SAFE_COMPONENT_LENGTH,
			MAX_SAFE_BUILD_LENGTH,
			MAX_SAFE_INTEGER,
			WHITESPACE_CHARACTERS,
			RELEASE_TYPES,
			SEMVER_SPEC_VERSION,
			FLAG_INCLUDE_PRERELEASE: 1,
			FLAG_LOOSE: 2
		};
	}
});

// node_modules/semver/internal/debug.js
var require_debug = __commonJS({
	"node_modules/semver/internal/debug.js"(exports2, module2) {
		"use strict";
		var debug = typeof process === "object" && process.env && process.env.NODE_DEBUG && /\bsemver\b/i.test(process.env.NODE_DEBUG) ? (...args) => console.error("SEMVER", ...args) : () => {
		};
		module2.exports = debug;
	}
});

// node_modules/semver/internal/re.js
var require_re = __commonJS({
	"node_modules/semver/internal/re.js"(exports2, module2) {
		"use strict";
		var {
			MAX_SAFE_COMPONENT_LENGTH,
			MAX_SAFE_BUILD_LENGTH,
			MAX_LENGTH: MAX_LENGTH2
		} = require_constants();
		var debug = require_debug();
		exports2 = module2.exports = {};
		var re = exports2.re = [];
		var safeRe = exports2.safeRe = [];
		var src = exports2.src = [];
		var safeSrc = exports2.safeSrc = [];
		var t = exports2.t = {};
		var R = 0;
		var LETTERDASHNUMBER = "[a-zA-Z0-9-]";
		var safeRegexReplacements = [
			["\\s", 1],
			["\\d", MAX_LENGTH2],
			[LETTERDASHNUMBER, MAX_SAFE_BUILD_LENGTH]
		];
		var makeSafeRegex = (value) => {
			for (const [token, max] of safeRegexReplacements) {
				value = value.split(`${token}*`).join(`${token}{0,${max}}`).split(`${token}+`).join(`${token}{1,${max}}`);
			}
			return value;
		};
		var createToken = (name, value, isGlobal) => {
			const safe = makeSafeRegex(value);
			const index = R++;
			debug(name, index, value);
			t[name] = index;
			src[index] = value;
			safeSrc[index] = safe;
			re[index] = new RegExp(value, isGlobal ? "g" : void 0);
			safeRe[index] = new RegExp(safe, isGlobal ? "g" : void 0);
		};
		createToken("NUMERICIDENTIFIER", "0|[1-9]\\d*");
		createToken("NUMERICIDENTIFIERLOOSE", "\\d+");
		createToken("NONNUMERICIDENTIFIER", `\\d*[a-zA-Z-]${LETTERDASHNUMBER}*`);
		createToken("MAINVERSION", `(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})\\.(${src[t.NUMERICIDENTIFIER]})`);
		createToken("MAINVERSIONLOOSE", `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})\\.(${src[t.NUMERICIDENTIFIERLOOSE]})`);
		createToken("PRERELEASEIDENTIFIER", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIER]})`);
		createToken("PRERELEASEIDENTIFIERLOOSE", `(?:${src[t.NONNUMERICIDENTIFIER]}|${src[t.NUMERICIDENTIFIERLOOSE]})`);
		createToken("PRERELEASE", `(?:-(${src[t.PRERELEASEIDENTIFIER]}(?:\\.${src[t.PRERELEASEIDENTIFIER]})*))`);
		createToken("PRERELEASELOOSE", `(?:-?(${src[t.PRERELEASEIDENTIFIERLOOSE]}(?:\\.${src[t.PRERELEASEIDENTIFIERLOOSE]})*))`);
		createToken("BUILDIDENTIFIER", `${LETTERDASHNUMBER}+`);
		createToken("BUILD", `(?:\\+(${src[t.BUILDIDENTIFIER]}(?:\\.${src[t.BUILDIDENTIFIER]})*))`);
		createToken("FULLPLAIN", `v?${src[t.MAINVERSION]}${src[t.PRERELEASE]}?${src[t.BUILD]}?`);
		createToken("FULL", `^${src[t.FULLPLAIN]}$`);
		createToken("LOOSEPLAIN", `[v=\\s]*${src[t.MAINVERSIONLOOSE]}${src[t.PRERELEASELOOSE]}?${src[t.BUILD]}?`);
		createToken("LOOSE", `^${src[t.LOOSEPLAIN]}$`);
		createToken("GTLT", "((?:<|>)?=?)");
		createToken("XRANGEIDENTIFIERLOOSE", `${src[t.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`);
		createToken("XRANGEIDENTIFIER", `${src[t.NUMERICIDENTIFIER]}|x|X|\\*`);
		createToken("XRANGEPLAIN", `[v=\\s]*(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:\\.(${src[t.XRANGEIDENTIFIER]})(?:${src[t.PRERELEASE]})?${src[t.BUILD]}?)?)?`);
		createToken("XRANGEPLAINLOOSE", `[v=\\s]*(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})(?:${src[t.PRERELEASELOOSE]})?${src[t.BUILD]}?)?)?`);
		createToken("XRANGE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAIN]}$`);
		createToken("XRANGELOOSE", `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAINLOOSE]}$`);
		createToken("COERCEPLAIN", `${"(^|[^\\d])(\\d{1,"}${MAX_SAFE_COMPONENT_LENGTH}})(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?`);
		createToken("COERCE", `${src[t.COERCEPLAIN]}(?:$|[^\\d])`);
		createToken("COERCEFULL", src[t.COERCEPLAIN] + `(?:${src[t.PRERELEASE]})?(?:${src[t.BUILD]})?(?:$|[^\\d])`);
		createToken("COERCERTL", src[t.COERCE], true);
		createToken("COERCERTLFULL", src[t.COERCEFULL], true);
		createToken("LONETILDE", "(?:~>?)");
		createToken("TILDETRIM", `(\\s*)${src[t.LONETILDE]}\\s+`, true);
		exports2.tildeTrimReplace = "$1~";
		createToken("TILDE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAIN]}$`);
		createToken("TILDELOOSE", `^${src[t.LONETILDE]}${src[t.XRANGEPLAINLOOSE]}$`);
		createToken("LONECARET", "(?:\\^)");
		createToken("CARETTRIM", `(\\s*)${src[t.LONECARET]}\\s+`, true);
		exports2.caretTrimReplace = "$1^";
		createToken("CARET", `^${src[t.LONECARET]}${src[t.XRANGEPLAIN]}$`);
		createToken("CARETLOOSE", `^${src[t.LONECARET]}${src[t.XRANGEPLAINLOOSE]}$`);
		createToken("COMPARATORLOOSE", `^${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]})$|^$`);
		createToken("COMPARATOR", `^${src[t.GTLT]}\\s*(${src[t.FULLPLAIN]})$|^$`);
		createToken("COMPARATORTRIM", `(\\s*)${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]}|${src[t.XRANGEPLAIN]})`, true);
		exports2.comparatorTrimReplace = "$1$2$3";
		createToken("HYPHENRANGE", `^\\s*(${src[t.XRANGEPLAIN]})\\s+-\\s+(${src[t.XRANGEPLAIN]})\\s*$`);
		createToken("HYPHENRANGELOOSE", `^\\s*(${src[t.XRANGEPLAINLOOSE]})\\s+-\\s+(${src[t.XRANGEPLAINLOOSE]})\\s*$`);
		createToken("STAR", "(<|>)?=?\\s*\\*");
		createToken("GTE0", "^\\s*>=\\s*0\\.0\\.0\\s*$");
		createToken("GTE0PRE", "^\\s*>=\\s*0\\.0\\.0-0\\s*$");
	}
});

// node_modules/semver/internal/identifiers.js
var require_identifiers = __commonJS({
	"node_modules/semver/internal/identifiers.js"(exports2, module2) {
		"use strict";
		var numeric = /^[0-9]+$/;
		var compareIdentifiers = (a, b) => {
			if (typeof a === "number" && typeof b === "number") {
				return a === b ? 0 : a < b ? -1 : 1;
			}
			const anum = numeric.test(a);
			const bnum = numeric.test(b);
			if (anum && bnum) {
				a = +a;
				b = +b;
			}
			return a === b ? 0 : anum && !bnum ? -1 : bnum && !anum ? 1 : a < b ? -1 : 1;
		};
		var rcompareIdentifiers = (a, b) => compareIdentifiers(b, a);
		module2.exports = {
			compareIdentifiers,
			rcompareIdentifiers
		};
	}
});

// node_modules/semver/classes/semver.js
var require_semver = __commonJS({
	"node_modules/semver/classes/semver.js"(exports2, module2) {
		"use strict";
		var debug = require_debug();
		var { MAX_LENGTH: MAX_LENGTH2, MAX_SAFE_INTEGER } = require_constants();
		var { safeRe: re, t } = require_re();
		var parseOptions = require_parse_options();
		var { compareIdentifiers } = require_identifiers();
		var isPrereleaseIdentifier = (prerelease, identifier) => {
			const identifiers = identifier.split(".");
			if (identifiers.length > prerelease.length) {
				return false;
			}
			for (let i = 0; i < identifiers.length; i++) {
				if (compareIdentifiers(prerelease[i], identifiers[i]) !== 0) {
					return false;
				}
			}
			return true;
		};
		var SemVer = class _SemVer {
			constructor(version, options) {
				options = parseOptions(options);
				if (version instanceof _SemVer) {
					if (version.loose === !!options.loose && version.includePrerelease === !!options.includePrerelease) {
						return version;
					} else {
						version = version.version;
					}
				} else if (typeof version !== "string") {
					throw new TypeError(`Invalid version. Must be a string. Got type "${typeof version}".`);
				}
				if (version.length > MAX_LENGTH2) {
					throw new TypeError(
						`version is longer than ${MAX_LENGTH2} characters`
					);
				}
				debug("SemVer", version, options);
				this.options = options;
				this.loose = !!options.loose;
				this.includePrerelease = !!options.includePrerelease;
				const m = version.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL]);
				if (!m) {
					throw new TypeError(`Invalid Version: ${version}`);
				}
				this.raw = version;
				this.major = +m[1];
				this.minor = +m[2];
				this.patch = +m[3];
				if (this.major > MAX_SAFE_INTEGER || this.major < 0) {
					throw new TypeError("Invalid major version");
				}
				if (this.minor > MAX_SAFE_INTEGER || this.minor < 0) {
					throw new TypeError("Invalid minor version");
				}
				if (this.patch > MAX_SAFE_INTEGER || this.patch < 0) {
					throw new TypeError("Invalid patch version");
				}
				if (!m[4]) {
					this.prerelease = [];
				} else {
					this.prerelease = m[4].split(".").map((id) => {
						if (/^[0-9]+$/.test(id)) {
							const num = +id;
							if (num >= 0 && num < MAX_SAFE_INTEGER) {
								return num;
							}
						}
						return id;
					});
				}
				this.build = m[5] ? m[5].split(".") : [];
				this.format();
			}
			format() {
				this.version = `${this.major}.${this.minor}.${this.patch}`;
				if (this.prerelease.length) {
					this.version += `-${this.prerelease.join(".")}`;
				}
				return this.version;
			}
			toString() {
				return this.version;
			}
			compare(other) {
				debug("SemVer.compare", this.version, this.options, other);
				if (!(other instanceof _SemVer)) {
					if (typeof other === "string" && other === this.version) {
						return 0;
					}
					other = new _SemVer(other, this.options);
				}
				if (other.version === this.version) {
					return 0;
				}
				return this.compareMain(other) || this.comparePre(other);
			}
			compareMain(other) {
				if (!(other instanceof _SemVer)) {
					other = new _SemVer(other, this.options);
				}
				if (this.major < other.major) {
					return -1;
				}
				if (this.major > other.major) {
					return 1;
				}
				if (this.minor < other.minor) {
					return -1;
				}
				if (this.minor > other.minor) {
					return 1;
				}
				if (this.patch < other.patch) {
					return -1;
				}
				if (this.patch > other.patch) {
					return 1;
				}
				return 0;
			}
			comparePre(other) {
				if (!(other instanceof _SemVer)) {
					other = new _SemVer(other, this.options);
				}
				if (this.prerelease.length && !other.prerelease.length) {
					return -1;
				} else if (!this.prerelease.length && other.prerelease.length) {
					return 1;
				} else if (!this.prerelease.length && !other.prerelease.length) {
					return 0;
				}
				let i = 0;
				do {
					const a = this.prerelease[i];
					const b = other.prerelease[i];
					debug("prerelease compare", i, a, b);
					if (a === void 0 && b === void 0) {
						return 0;
					} else if (b === void 0) {
						return 1;
					} else if (a === void 0) {
						return -1;
					} else if (a === b) {
						continue;
					} else {
						return compareIdentifiers(a, b);
					}
				} while (++i);
			}
			compareBuild(other) {
				if (!(other instanceof _SemVer)) {
					other = new _SemVer(other, this.options);
				}
				let i = 0;
				do {
					const a = this.build[i];
					const b = other.build[i];
					debug("build compare", i, a, b);
					if (a === void 0 && b === void 0) {
						return 0;
					} else if (b === void 0) {
						return 1;
					} else if (a === void 0) {
						return -1;
					} else if (a === b) {
						continue;
					} else {
						return compareIdentifiers(a, b);
					}
				} while (++i);
			}
			// preminor will bump the version up to the next minor release, and immediately
			// down to pre-release. premajor and prepatch work the same way.
			inc(release, identifier, identifierBase) {
				if (release.startsWith("pre")) {
					if (!identifier && identifierBase === false) {
						throw new Error("invalid increment argument: identifier is empty");
					}
					if (identifier) {
						const match = `-${identifier}`.match(this.options.loose ? re[t.PRERELEASELOOSE] : re[t.PRERELEASE]);
						if (!match || match[1] !== identifier) {
							throw new Error(`invalid identifier: ${identifier}`);
						}
					}
				}
				switch (release) {
					case "premajor":
						this.prerelease.length = 0;
						this.patch = 0;
						this.minor = 0;
						this.major++;
						this.inc("pre", identifier, identifierBase);
						break;
					case "preminor":
						this.prerelease.length = 0;
						this.patch = 0;
						this.minor++;
						this.inc("pre", identifier, identifierBase);
						break;
					case "prepatch":
						this.prerelease.length = 0;
						this.inc("patch", identifier, identifierBase);
						this.inc("pre", identifier, identifierBase);
						break;
					// If the input is a non-prerelease version, this acts the same as
					// prepatch.
					case "prerelease":
						if (this.prerelease.length === 0) {
							this.inc("patch", identifier, identifierBase);
						}
						this.inc("pre", identifier, identifierBase);
						break;
					case "release":
						if (this.prerelease.length === 0) {
							throw new Error(`version ${this.raw} is not a prerelease`);
						}
						this.prerelease.length = 0;
						break;
					case "major":
						if (this.minor !== 0 || this.patch !== 0 || this.prerelease.length === 0) {
							this.major++;
						}
						this.minor = 0;
						this.patch = 0;
						this.prerelease = [];
						break;
					case "minor":
						if (this.patch !== 0 || this.prerelease.length === 0) {
							this.minor++;
						}
						this.patch = 0;
						this.prerelease = [];
						break;
					case "patch":
						if (this.prerelease.length === 0) {
							this.patch++;
						}
						this.prerelease = [];
						break;
					// This probably shouldn't be used publicly.
					// 1.0.0 'pre' would become 1.0.0-0 which is the wrong direction.
					case "pre": {
						const base = Number(identifierBase) ? 1 : 0;
						if (this.prerelease.length === 0) {
							this.prerelease = [base];
						} else {
							let i = this.prerelease.length;
							while (--i >= 0) {
								if (typeof this.prerelease[i] === "number") {
									this.prerelease[i]++;
									i = -2;
								}
							}
							if (i === -1) {
								if (identifier === this.prerelease.join(".") && identifierBase === false) {
									throw new Error("invalid increment argument: identifier already exists");
								}
								this.prerelease.push(base);
							}
						}
						if (identifier) {
							let prerelease = [identifier, base];
							if (identifierBase === false) {
								prerelease = [identifier];
							}
							if (isPrereleaseIdentifier(this.prerelease, identifier)) {
								const prereleaseBase = this.prerelease[identifier.split(".").length];
								if (isNaN(prereleaseBase)) {
									this.prerelease = prerelease;
								}
							} else {
								this.prerelease = prerelease;
							}
						}
						break;
					}
					default:
						throw new Error(`invalid increment argument: ${release}`);
				}
				this.raw = this.format();
				if (this.build.length) {
					this.raw += `+${this.build.join(".")}`;
				}
				return this;
			}
		};
		module2.exports = SemVer;
	}
});

// node_modules/semver/functions/compare.js
var require_compare = __commonJS({
	"node_modules/semver/functions/compare.js"(exports2, module2) {
		"use strict";
		var SemVer = require_semver();
		var compare = (a, b, loose) => new SemVer(a, loose).compare(new SemVer(b, loose));
		module2.exports = compare;
	}
});

// node_modules/semver/functions/eq.js
var require_eq = __commonJS({
	"node_modules/semver/functions/eq.js"(exports2, module2) {
		"use strict";
		var compare = require_compare();
		var eq = (a, b, loose) => compare(a, b, loose) === 0;
		module2.exports = eq;
	}
});

// node_modules/semver/functions/neq.js
var require_neq = __commonJS({
	"node_modules/semver/functions/neq.js"(exports2, module2) {
		"use strict";
		var compare = require_compare();
		var neq = (a, b, loose) => compare(a, b, loose) !== 0;
		module2.exports = neq;
	}
});

// node_modules/semver/functions/gt.js
var require_gt = __commonJS({
	"node_modules/semver/functions/gt.js"(exports2, module2) {
		"use strict";
		var compare = require_compare();
		var gt = (a, b, loose) => compare(a, b, loose) > 0;
		module2.exports = gt;
	}
});

// node_modules/semver/functions/gte.js
var require_gte = __commonJS({
	"node_modules/semver/functions/gte.js"(exports2, module2) {
		"use strict";
		var compare = require_compare();
		var gte = (a, b, loose) => compare(a, b, loose) >= 0;
		module2.exports = gte;
	}
});

// node_modules/semver/functions/lt.js
var require_lt = __commonJS({
	"node_modules/semver/functions/lt.js"(exports2, module2) {
		"use strict";
		var compare = require_compare();
		var lt = (a, b, loose) => compare(a, b, loose) < 0;
		module2.exports = lt;
	}
});

// node_modules/semver/functions/lte.js
var require_lte = __commonJS({
	"node_modules/semver/functions/lte.js"(exports2, module2) {
		"use strict";
		var compare = require_compare();
		var lte = (a, b, loose) => compare(a, b, loose) <= 0;
		module2.exports = lte;
	}
});

// node_modules/semver/functions/cmp.js
var require_cmp = __commonJS({
	"node_modules/semver/functions/cmp.js"(exports2, module2) {
		"use strict";
		var eq = require_eq();
		var neq = require_neq();
		var gt = require_gt();
		var gte = require_gte();
		var lt = require_lt();
		var lte = require_lte();
		var cmp = (a, op, b, loose) => {
			switch (op) {
				case "===":
					if (typeof a === "object") {
						a = a.version;
					}
					if (typeof b === "object") {
						b = b.version;
					}
					return a === b;
				case "!==":
					if (typeof a === "object") {
						a = a.version;
					}
					if (typeof b === "object") {
						b = b.version;
					}
					return a !== b;
				case "":
				case "=":
				case "==":
					return eq(a, b, loose);
				case "!=":
					return neq(a, b, loose);
				case ">":
					return gt(a, b, loose);
				case ">=":
					return gte(a, b, loose);
				case "<":
					return lt(a, b, loose);
				case "<=":
					return lte(a, b, loose);
				default:
					throw new TypeError(`Invalid operator: ${op}`);
			}
		};
		module2.exports = cmp;
	}
});

// node_modules/semver/classes/comparator.js
var require_comparator = __commonJS({
	"node_modules/semver/classes/comparator.js"(exports2, module2) {
		"use strict";
		var ANY = /* @__PURE__ */ Symbol("SemVer ANY");
		var Comparator = class _Comparator {
			static get ANY() {
				return ANY;
			}
			constructor(comp, options) {
				options = parseOptions(options);
				if (comp instanceof _Comparator) {
					if (comp.loose === !!options.loose) {
						return comp;
					} else {
						comp = comp.value;
					}
				}
				comp = comp.trim().split(/\s+/).join(" ");
				debug("comparator", comp, options);
				this.options = options;
				this.loose = !!options.loose;
				this.parse(comp);
				if (this.semver === ANY) {
					this.value = "";
				} else {
					this.value = this.operator + this.semver.version;
				}
				debug("comp", this);
			}
			parse(comp) {
				const r = this.options.loose ? re[t.COMPARATORLOOSE] : re[t.COMPARATOR];
				const m = comp.match(r);
				if (!m) {
					throw new TypeError(`Invalid comparator: ${comp}`);
				}
				this.operator = m[1] !== void 0 ? m[1] : "";
				if (this.operator === "=") {
					this.operator = "";
				}
				if (!m[2]) {
					this.semver = ANY;
				} else {
					this.semver = new SemVer(m[2], this.options.loose);
				}
			}
			toString() {
				return this.value;
			}
			test(version) {
				debug("Comparator.test", version, this.options.loose);
				if (this.semver === ANY || version === ANY) {
					return true;
				}
				if (typeof version === "string") {
					try {
						version = new SemVer(version, this.options);
					} catch (er) {
						return false;
					}
				}
				return cmp(version, this.operator, this.semver, this.options);
			}
			intersects(comp, options) {
				if (!(comp instanceof _Comparator)) {
					throw new TypeError("a Comparator is required");
				}
				if (this.operator === "") {
					if (this.value === "") {
						return true;
					}
					return new Range(comp.value, options).test(this.value);
				} else if (comp.operator === "") {
					if (comp.value === "") {
						return true;
					}
					return new Range(this.value, options).test(comp.semver);
				}
				options = parseOptions(options);
				if (options.includePrerelease && (this.value === "<0.0.0-0" || comp.value === "<0.0.0-0")) {
					return false;
				}
				if (!options.includePrerelease && (this.value.startsWith("<0.0.0") || comp.value.startsWith("<0.0.0"))) {
					return false;
				}
				if (this.operator.startsWith(">") && comp.operator.startsWith(">")) {
					return true;
				}
				if (this.operator.startsWith("<") && comp.operator.startsWith("<")) {
					return true;
				}
				if (this.semver.version === comp.semver.version && this.operator.includes("=") && comp.operator.includes("=")) {
					return true;
				}
				if (cmp(this.semver, "<", comp.semver, options) && this.operator.startsWith(">") && comp.operator.startsWith("<")) {
					return true;
				}
				if (cmp(this.semver, ">", comp.semver, options) && this.operator.startsWith("<") && comp.operator.startsWith(">")) {
					return true;
				}
				return false;
			}
		};
		module2.exports = Comparator;
		var parseOptions = require_parse_options();
		var { safeRe: re, t } = require_re();
		var cmp = require_cmp();
		var debug = require_debug();
		var SemVer = require_semver();
		var Range = require_range();
	}
});

// node_modules/semver/internal/trim-comparator-whitespace.js
var require_trim_comparator_whitespace = __commonJS({
	"node_modules/semver/internal/trim-comparator-whitespace.js"(exports2, module2) {
		"use strict";
		var {
			MAX_LENGTH: MAX_LENGTH2,
			MAX_SAFE_BUILD_LENGTH,
			WHITESPACE_CHARACTERS
		} = require_constants();
		var whitespace = new Uint8Array(65536);
		for (const char of WHITESPACE_CHARACTERS) {
			whitespace[char.charCodeAt(0)] = 1;
		}
		var isWhitespace = (char) => char !== void 0 && whitespace[char.charCodeAt(0)] === 1;
		var isVersionPrefix = (char) => char === "v" || char === "=" || isWhitespace(char);
		var isDigit = (char) => char !== void 0 && char >= "0" && char <= "9";
		var isLetter = (char) => char !== void 0 && (char >= "a" && char <= "z" || char >= "A" && char <= "Z");
		var isIdentifierCharacter = (char) => isDigit(char) || isLetter(char) || char === "-";
		var isVersionStart = (char) => isDigit(char) || char === "x" || char === "X" || char === "*";
		var findDigitsEndIndex = (range, start, limit, digitRuns) => {
			if (!isDigit(range[start])) {
				return start;
			}
			if (start >= digitRuns.start && start < digitRuns.end) {
				return Math.min(start + limit, digitRuns.end);
			}
			if (start >= digitRuns.previousStart && start < digitRuns.previousEnd) {
				return Math.min(start + limit, digitRuns.previousEnd);
			}
			let end = start + 1;
			while (isDigit(range[end])) {
				end++;
			}
			digitRuns.previousStart = digitRuns.start;
			digitRuns.previousEnd = digitRuns.end;
			digitRuns.start = start;
			digitRuns.end = end;
			return Math.min(start + limit, end);
		};
		var findVersionNumberEndIndex = (range, start, loose, digitRuns) => {
			if (!loose && range[start] === "0") {
				return start + 1;
			}
			return findDigitsEndIndex(range, start, loose ? MAX_LENGTH2 : MAX_LENGTH2 + 1, digitRuns);
		};
		var findPrereleaseIdentifierEndIndex = (range, start, loose, digitRuns) => {
			const digitsEnd = findDigitsEndIndex(range, start, MAX_LENGTH2, digitRuns);
			if (isLetter(range[digitsEnd]) || range[digitsEnd] === "-") {
				let end = digitsEnd + 1;
				const limit = end + MAX_SAFE_BUILD_LENGTH;
				while (end < limit && isIdentifierCharacter(range[end])) {
					end++;
				}
				return end;
			}
			return findVersionNumberEndIndex(range, start, loose, digitRuns);
		};
		var findPrereleaseEndIndex = (range, start, loose, digitRuns) => {
			const hyphen = range[start] === "-";
			if (!loose && !hyphen) {
				return start;
			}
			const identifierStart = start + (hyphen ? 1 : 0);
			let end = findPrereleaseIdentifierEndIndex(range, identifierStart, loose, digitRuns);
			if (end === identifierStart) {
				if (!loose || !hyphen) {
					return start;
				}
				end = findPrereleaseIdentifierEndIndex(range, start, loose, digitRuns);
			}
			while (range[end] === ".") {
				const next2 = findPrereleaseIdentifierEndIndex(range, end + 1, loose, digitRuns);
				if (next2 === end + 1) {
					break;
				}
				end = next2;
			}
			return end;
		};
		var findBuildIdentifierEndIndex = (range, start) => {
			let end = start;
			while (end - start < MAX_SAFE_BUILD_LENGTH && isIdentifierCharacter(range[end])) {
				end++;
			}
			return end;
		};
		var findBuildEndIndex = (range, start) => {
			if (range[start] !== "+") {
				return start;
			}
			let end = findBuildIdentifierEndIndex(range, start + 1);
			if (end === start + 1) {
				return start;
			}
			while (range[end] === ".") {
				const next2 = findBuildIdentifierEndIndex(range, end + 1);
				if (next2 === end + 1) {
					break;
				}
				end = next2;
			}
			return end;
		};
		var findLooseFullVersionEndIndex = (range, start, digitRuns) => {
			let end = start;
			for (let component = 0; component < 3; component++) {
				const next2 = findVersionNumberEndIndex(range, end, true, digitRuns);
				if (next2 === end) {
					return start;
				}
				end = next2;
				if (component < 2) {
					if (range[end] !== ".") {
						return start;
					}
					end++;
				}
			}
			const prereleaseEnd = findPrereleaseEndIndex(range, end, true, digitRuns);
			return findBuildEndIndex(range, prereleaseEnd);
		};
		var findPartialVersionComponentEndIndex = (range, start, digitRuns) => {
			if (isDigit(range[start])) {
				return findVersionNumberEndIndex(range, start, false, digitRuns);
			}
			return isVersionStart(range[start]) ? start + 1 : start;
		};
		var findPartialVersionEndIndex = (range, start, digitRuns) => {
			let end = findPartialVersionComponentEndIndex(range, start, digitRuns);
			for (let component = 0; component < 2; component++) {
				if (range[end] !== ".") {
					return end;
				}
				const next2 = findPartialVersionComponentEndIndex(range, end + 1, digitRuns);
				if (next2 === end + 1) {
					return end;
				}
				end = next2;
			}
			const prereleaseEnd = findPrereleaseEndIndex(range, end, false, digitRuns);
			return findBuildEndIndex(range, prereleaseEnd);
		};
		var findVersionEndIndex = (range, start, digitRuns) => {
			const fullVersionEnd = findLooseFullVersionEndIndex(range, start, digitRuns);
			return fullVersionEnd !== start ? fullVersionEnd : findPartialVersionEndIndex(range, start, digitRuns);
		};
		var findRemovableWhitespaceIndex = (range, matchStart) => {
			let position = matchStart;
			if (isWhitespace(range[position])) {
				position++;
			}
			if (range[position] === "<" || range[position] === ">") {
				position++;
			}
			if (range[position] === "=") {
				position++;
			}
			return isWhitespace(range[position]) ? position : -1;
		};
		var trimComparatorWhitespace = (range) => {
			let result = "";
			let copyFrom = 0;
			let cursor = 0;
			const digitRuns = { start: -1, end: -1, previousStart: -1, previousEnd: -1 };
			while (cursor < range.length) {
				const matchStart = cursor;
				if (range[cursor] === "<" || range[cursor] === ">") {
					cursor++;
				} else if (!isVersionPrefix(range[cursor]) && !isVersionStart(range[cursor])) {
					cursor++;
					continue;
				}
				while (cursor < range.length && isVersionPrefix(range[cursor])) {
					cursor++;
				}
				if (!isVersionStart(range[cursor])) {
					continue;
				}
				const whitespacePosition = findRemovableWhitespaceIndex(range, matchStart);
				if (whitespacePosition !== -1) {
					result += range.slice(copyFrom, whitespacePosition);
					copyFrom = whitespacePosition + 1;
				}
				cursor = findVersionEndIndex(range, cursor, digitRuns);
			}
			return result + range.slice(copyFrom);
		};
		module2.exports = trimComparatorWhitespace;
	}
});

// node_modules/semver/classes/range.js
var require_range = __commonJS({
	"node_modules/semver/classes/range.js"(exports2, module2) {
		"use strict";
		var SPACE_CHARACTERS = /\s+/g;
		var Range = class _Range {
			constructor(range, options) {
				options = parseOptions(options);
				if (range instanceof _Range) {
					if (range.loose === !!options.loose && range.includePrerelease === !!options.includePrerelease) {
						return range;
					} else {
						return new _Range(range.raw, options);
					}
				}
				if (range instanceof Comparator) {
					this.raw = range.value;
					this.set = [[range]];
					this.formatted = void 0;
					return this;
				}
				this.options = options;
				this.loose = !!options.loose;
				this.includePrerelease = !!options.includePrerelease;
				this.raw = range.trim().replace(SPACE_CHARACTERS, " ");
				this.set = this.raw.split("||").map((r) => this.parseRange(r.trim())).filter((c) => c.length);
				if (!this.set.length) {
					throw new TypeError(`Invalid SemVer Range: ${this.raw}`);
				}
				if (this.set.length > 1) {
					const first = this.set[0];
					this.set = this.set.filter((c) => !isNullSet(c[0]));
					if (this.set.length === 0) {
						this.set = [first];
					} else if (this.set.length > 1) {
						for (const c of this.set) {
							if (c.length === 1 && isAny(c[0])) {
								this.set = [c];
								break;
							}
						}
					}
				}
				this.formatted = void 0;
			}
			get range() {
				if (this.formatted === void 0) {
					this.formatted = "";
					for (let i = 0; i < this.set.length; i++) {
						if (i > 0) {
							this.formatted += "||";
						}
						const comps = this.set[i];
						for (let k = 0; k < comps.length; k++) {
							if (k > 0) {
								this.formatted += " ";
							}
							this.formatted += comps[k].toString().trim();
						}
					}
				}
				return this.formatted;
			}
			format() {
				return this.range;
			}
			toString() {
				return this.range;
			}
			parseRange(range) {
				range = range.replace(BUILDSTRIPRE, "");
				const memoOpts = (this.options.includePrerelease && FLAG_INCLUDE_PRERELEASE) | (this.options.loose && FLAG_LOOSE);
				const memoKey = memoOpts + ":" + range;
				const cached = cache.get(memoKey);
				if (cached) {
					return cached;
				}
				const loose = this.options.loose;
				const hr = loose ? re[t.HYPHENRANGELOOSE] : re[t.HYPHENRANGE];
				range = range.replace(hr, hyphenReplace(this.options.includePrerelease));
				debug("hyphen replace", range);
				range = trimComparatorWhitespace(range);
				debug("comparator trim", range);
				range = range.replace(re[t.TILDETRIM], tildeTrimReplace);
				debug("tilde trim", range);
				range = range.replace(re[t.CARETTRIM], caretTrimReplace);
				debug("caret trim", range);
				let rangeList = range.split(" ").map((comp) => parseComparator(comp, this.options)).join(" ").split(/\s+/).map((comp) => replaceGTE0(comp, this.options));
				if (loose) {
					rangeList = rangeList.filter((comp) => {
						debug("loose invalid filter", comp, this.options);
						return !!comp.match(re[t.COMPARATORLOOSE]);
					});
				}
				debug("range list", rangeList);
				const rangeMap = /* @__PURE__ */ new Map();
				const comparators = rangeList.map((comp) => new Comparator(comp, this.options));
				for (const comp of comparators) {
					if (isNullSet(comp)) {
						return [comp];
					}
					rangeMap.set(comp.value, comp);
				}
				if (rangeMap.size > 1 && rangeMap.has("")) {
					rangeMap.delete("");
				}
				const result = [...rangeMap.values()];
				cache.set(memoKey, result);
				return result;
			}
			intersects(range, options) {
				if (!(range instanceof _Range)) {
					throw new TypeError("a Range is required");
				}
				return this.set.some((thisComparators) => {
					return isSatisfiable(thisComparators, options) && range.set.some((rangeComparators) => {
						return isSatisfiable(rangeComparators, options) && thisComparators.every((thisComparator) => {
							return rangeComparators.every((rangeComparator) => {
								return thisComparator.intersects(rangeComparator, options);
							});
						});
					});
				});
			}
			// if ANY of the sets match ALL of its comparators, then pass
			test(version) {
				if (!version) {
					return false;
				}
				if (typeof version === "string") {
					try {
						version = new SemVer(version, this.options);
					} catch (er) {
						return false;
					}
				}
				for (let i = 0; i < this.set.length; i++) {
					if (testSet(this.set[i], version, this.options)) {
						return true;
					}
				}
				return false;
			}
		};
		module2.exports = Range;
		var LRU = require_lrucache();
		var cache = new LRU();
		var parseOptions = require_parse_options();
		var Comparator = require_comparator();
		var debug = require_debug();
		var SemVer = require_semver();
		var trimComparatorWhitespace = require_trim_comparator_whitespace();
		var {
			safeRe: re,
			src,
			t,
			tildeTrimReplace,
			caretTrimReplace
		} = require_re();
		var { FLAG_INCLUDE_PRERELEASE, FLAG_LOOSE } = require_constants();
		var BUILDSTRIPRE = new RegExp(src[t.BUILD], "g");
		var isNullSet = (c) => c.value === "<0.0.0-0";
		var isAny = (c) => c.value === "";
		var isSatisfiable = (comparators, options) => {
			let result = true;
			const remainingComparators = comparators.slice();
			let testComparator = remainingComparators.pop();
			while (result && remainingComparators.length) {
				result = remainingComparators.every((otherComparator) => {
					return testComparator.intersects(otherComparator, options);
				});
				testComparator = remainingComparators.pop();
			}
			return result;
		};
		var parseComparator = (comp, options) => {
			comp = comp.replace(re[t.BUILD], "");
			debug("comp", comp, options);
			comp = replaceCarets(comp, options);
			debug("caret", comp);
			comp = replaceTildes(comp, options);
			debug("tildes", comp);
			comp = replaceXRanges(comp, options);
			debug("xrange", comp);
			comp = replaceStars(comp, options);
			debug("stars", comp);
			return comp;
		};
		var isX = (id) => !id || id.toLowerCase() === "x" || id === "*";
		var invalidXRangeOrder = (M, m, p) => isX(M) && !isX(m) || isX(m) && p && !isX(p);
		var replaceTildes = (comp, options) => {
			return comp.trim().split(/\s+/).map((c) => replaceTilde(c, options)).join(" ");
		};
		var replaceTilde = (comp, options) => {
			const r = options.loose ? re[t.TILDELOOSE] : re[t.TILDE];
			const z = options.includePrerelease ? "-0" : "";
			return comp.replace(r, (_, M, m, p, pr) => {
				debug("tilde", comp, _, M, m, p, pr);
				let ret;
				if (isX(M)) {
					ret = "";
				} else if (isX(m)) {
					ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
				} else if (isX(p)) {
					ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
				} else if (pr) {
					debug("replaceTilde pr", pr);
					ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
				} else {
					ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
				}
				debug("tilde return", ret);
				return ret;
			});
		};
		var replaceCarets = (comp, options) => {
			return comp.trim().split(/\s+/).map((c) => replaceCaret(c, options)).join(" ");
		};
		var replaceCaret = (comp, options) => {
			debug("caret", comp, options);
			const r = options.loose ? re[t.CARETLOOSE] : re[t.CARET];
			const z = options.includePrerelease ? "-0" : "";
			return comp.replace(r, (_, M, m, p, pr) => {
				debug("caret", comp, _, M, m, p, pr);
				let ret;
				if (isX(M)) {
					ret = "";
				} else if (isX(m)) {
					ret = `>=${M}.0.0${z} <${+M + 1}.0.0-0`;
				} else if (isX(p)) {
					if (M === "0") {
						ret = `>=${M}.${m}.0${z} <${M}.${+m + 1}.0-0`;
					} else {
						ret = `>=${M}.${m}.0${z} <${+M + 1}.0.0-0`;
					}
				} else if (pr) {
					debug("replaceCaret pr", pr);
					if (M === "0") {
						if (m === "0") {
							ret = `>=${M}.${m}.${p}-${pr} <${M}.${m}.${+p + 1}-0`;
						} else {
							ret = `>=${M}.${m}.${p}-${pr} <${M}.${+m + 1}.0-0`;
						}
					} else {
						ret = `>=${M}.${m}.${p}-${pr} <${+M + 1}.0.0-0`;
					}
				} else {
					debug("no pr");
					if (M === "0") {
						if (m === "0") {
							ret = `>=${M}.${m}.${p} <${M}.${m}.${+p + 1}-0`;
						} else {
							ret = `>=${M}.${m}.${p} <${M}.${+m + 1}.0-0`;
						}
					} else {
						ret = `>=${M}.${m}.${p} <${+M + 1}.0.0-0`;
					}
				}
				debug("caret return", ret);
				return ret;
			});
		};
		var replaceXRanges = (comp, options) => {
			debug("replaceXRanges", comp, options);
			return comp.split(/\s+/).map((c) => replaceXRange(c, options)).join(" ");
		};
		var replaceXRange = (comp, options) => {
			comp = comp.trim();
			const r = options.loose ? re[t.XRANGELOOSE] : re[t.XRANGE];
			return comp.replace(r, (ret, gtlt, M, m, p, pr) => {
				debug("xRange", comp, ret, gtlt, M, m, p, pr);
				if (invalidXRangeOrder(M, m, p)) {
					return comp;
				}
				const xM = isX(M);
				const xm = xM || isX(m);
				const xp = xm || isX(p);
				const anyX = xp;
				if (gtlt === "=" && anyX) {
					gtlt = "";
				}
				pr = options.includePrerelease ? "-0" : "";
				if (xM) {
					if (gtlt === ">" || gtlt === "<") {
						ret = "<0.0.0-0";
					} else {
						ret = "*";
					}
				} else if (gtlt && anyX) {
					if (xm) {
						m = 0;
					}
					p = 0;
					if (gtlt === ">") {
						gtlt = ">=";
						if (xm) {
							M = +M + 1;
							m = 0;
							p = 0;
						} else {
							m = +m + 1;
							p = 0;
						}
					} else if (gtlt === "<=") {
						gtlt = "<";
						if (xm) {
							M = +M + 1;
						} else {
							m = +m + 1;
						}
					}
					if (gtlt === "<") {
						pr = "-0";
					}
					ret = `${gtlt + M}.${m}.${p}${pr}`;
				} else if (xm) {
					ret = `>=${M}.0.0${pr} <${+M + 1}.0.0-0`;
				} else if (xp) {
					ret = `>=${M}.${m}.0${pr} <${M}.${+m + 1}.0-0`;
				}
				debug("xRange return", ret);
				return ret;
			});
		};
		var replaceStars = (comp, options) => {
			debug("replaceStars", comp, options);
			return comp.trim().replace(re[t.STAR], "");
		};
		var replaceGTE0 = (comp, options) => {
			debug("replaceGTE0", comp, options);
			return comp.trim().replace(re[options.includePrerelease ? t.GTE0PRE : t.GTE0], "");
		};
		var hyphenReplace = (incPr) => ($0, from, fM, fm, fp, fpr, fb, to, tM, tm, tp, tpr) => {
			if (isX(fM)) {
				from = "";
			} else if (isX(fm)) {
				from = `>=${fM}.0.0${incPr ? "-0" : ""}`;
			} else if (isX(fp)) {
				from = `>=${fM}.${fm}.0${incPr ? "-0" : ""}`;
			} else if (fpr) {
				from = `>=${from}`;
			} else {
				from = `>=${from}${incPr ? "-0" : ""}`;
			}
			if (isX(tM)) {
				to = "";
			} else if (isX(tm)) {
				to = `<${+tM + 1}.0.0-0`;
			} else if (isX(tp)) {
				to = `<${tM}.${+tm + 1}.0-0`;
			} else if (tpr) {
				to = `<=${tM}.${tm}.${tp}-${tpr}`;
			} else if (incPr) {
				to = `<${tM}.${tm}.${+tp + 1}-0`;
			} else {
				to = `<=${to}`;
			}
			return `${from} ${to}`.trim();
		};
		var testSet = (set, version, options) => {
			for (let i = 0; i < set.length; i++) {
				if (!set[i].test(version)) {
					return false;
				}
			}
			if (version.prerelease.length && !options.includePrerelease) {
				for (let i = 0; i < set.length; i++) {
					debug(set[i].semver);
					if (set[i].semver === Comparator.ANY) {
						continue;
					}
					if (set[i].semver.prerelease.length > 0) {
						const allowed = set[i].semver;
						if (allowed.major === version.major && allowed.minor === version.minor && allowed.patch === version.patch) {
							return true;
						}
					}
				}
				return false;
			}
			return true;
		};
	}
});

// node_modules/semver/functions/satisfies.js
var require_satisfies = __commonJS({
	"node_modules/semver/functions/satisfies.js"(exports2, module2) {
		"use strict";
		var Range = require_range();
		var satisfies2 = (version, range, options) => {
			try {
				range = new Range(range, options);
			} catch (er) {
				return false;
			}
			return range.test(version);
		};
		module2.exports = satisfies2;
	}
});

// src/host/plugins/index.ts
var plugins_exports = {};
__export(plugins_exports, {
	RuleOrigins: () => RuleOrigins,
	knownPackage: () => knownPackage,
	noteLoadedModule: () => noteLoadedModule,
	traitsOfCoreRule: () => traitsOfCoreRule,
	traitsOfPluginRule: () => traitsOfPluginRule,
	traitsOfUnknownRule: () => traitsOfUnknownRule
});
module.exports = __toCommonJS(plugins_exports);

// src/host/plugins/known-release.ts
var import_satisfies = __toESM(require_satisfies());

// src/host/plugins/entry.ts
var namesIn = (names = "") => names.match(/\S+/g) ?? [];

// src/host/plugins/table/eslint.ts
var eslint_exports = {};
__export(eslint_exports, {
	eslint: () => eslint
});
var eslint = {
	package: "eslint",
	versions: ">=8 <11",
	role: "go-between",
	reach: {
		node: `curly dot-notation eqeqeq for-direction no-async-promise-executor no-case-declarations
      no-compare-neg-zero no-constant-binary-expression no-control-regex no-debugger no-delete-var no-dupe-else-if
      no-duplicate-case no-empty no-empty-character-class no-empty-pattern no-empty-static-block no-ex-assign
      no-invalid-regexp no-loss-of-precision no-nonoctal-decimal-escape no-octal no-prototype-builtins
      no-regex-spaces no-self-assign no-sparse-arrays no-unexpected-multiline no-unsafe-finally no-unsafe-negation
      no-unsafe-optional-chaining no-useless-escape no-var no-with object-shorthand quotes space-infix-ops use-isnan
      yoda`,
		function: `array-callback-return complexity consistent-return constructor-super getter-return no-cond-assign
      no-constant-condition no-dupe-class-members no-dupe-keys no-extra-boolean-cast no-fallthrough
      no-promise-executor-return no-setter-return no-this-before-super no-unreachable no-unreachable-loop
      no-unused-labels no-useless-assignment no-useless-catch no-useless-return prefer-template require-yield
      valid-typeof no-class-assign no-const-assign no-dupe-args no-global-assign no-import-assign
      no-irregular-whitespace no-misleading-character-class no-new-native-nonconstructor no-obj-calls no-redeclare
      no-shadow-restricted-names no-unassigned-vars no-undef no-unused-vars no-useless-backreference prefer-const
      preserve-caught-error`
	},
	unsafeFixes: [
		{
			names: "no-var",
			harm: "a function may use the variable before this line, which throws with let",
			evidence: "eslint/eslint#21193; ESLint 10 offers no fix there",
			appliesTo: ({ eslintMajor }) => eslintMajor < 10,
			unless: "declared-before-use"
		},
		{
			names: "no-implicit-coercion",
			harm: "the explicit conversion differs for a BigInt, a Symbol or a custom valueOf",
			evidence: "eslint/eslint#17983; ESLint 9 made these cases suggestions",
			appliesTo: ({ eslintMajor }) => eslintMajor < 9
		},
		{
			names: "prefer-object-spread",
			harm: "without semicolons, its parenthesis can turn the line before into a call",
			evidence: "eslint/eslint#21078; ESLint 10 adds the semicolon",
			appliesTo: ({ eslintMajor }) => eslintMajor < 10
		}
	]
};

// src/host/plugins/table/eslint-react.ts
var eslint_react_exports = {};
__export(eslint_react_exports, {
	eslintReact: () => eslintReact,
	reactDom: () => reactDom,
	reactHooksExtra: () => reactHooksExtra,
	reactNamingConvention: () => reactNamingConvention,
	reactRsc: () => reactRsc,
	reactWebApi: () => reactWebApi
});
var eslintReact = {
	package: "@eslint-react/eslint-plugin",
	versions: ">=2 <6",
	rules: [
		{
			reads: "own-file",
			names: `component-hook-factories dom-no-dangerously-set-innerhtml
        dom-no-dangerously-set-innerhtml-with-children dom-no-find-dom-node dom-no-flush-sync dom-no-hydrate
        dom-no-missing-button-type dom-no-missing-iframe-sandbox dom-no-render dom-no-render-return-value
        dom-no-script-url dom-no-string-style-prop dom-no-unknown-property dom-no-unsafe-iframe-sandbox
        dom-no-unsafe-target-blank dom-no-use-form-state dom-no-void-elements-with-children
        dom-prefer-namespace-import error-boundaries exhaustive-deps globals immutability jsx-dollar
        jsx-no-children-prop jsx-no-children-prop-with-children jsx-no-comment-textnodes jsx-no-duplicate-props
        jsx-no-iife jsx-no-leaked-dollar jsx-no-leaked-semicolon jsx-no-namespace jsx-no-undef jsx-shorthand-boolean
        jsx-uses-vars naming-convention-context-name naming-convention-id-name naming-convention-ref-name
        no-access-state-in-setstate no-array-index-key no-children-count no-children-for-each no-children-map
        no-children-only no-children-prop no-children-to-array no-class-component no-clone-element
        no-component-will-mount no-component-will-receive-props no-component-will-update no-context-provider
        no-create-ref no-default-props no-direct-mutation-state no-duplicate-key no-forbidden-props no-forward-ref
        no-missing-component-display-name no-missing-context-display-name no-missing-key
        no-misused-capture-owner-stack no-nested-component-definitions no-nested-lazy-component-declarations
        no-prop-types no-redundant-should-component-update no-set-state-in-component-did-mount
        no-set-state-in-component-did-update no-set-state-in-component-will-update no-string-refs
        no-unnecessary-use-callback no-unnecessary-use-memo no-unnecessary-use-prefix no-unnecessary-use-ref
        no-unsafe-component-will-mount no-unsafe-component-will-receive-props no-unsafe-component-will-update
        no-unstable-context-value no-unstable-default-props no-unused-class-component-members no-unused-state
        no-use-context no-useless-forward-ref prefer-destructuring-assignment prefer-namespace-import
        prefer-use-state-lazy-initialization purity refs rsc-function-definition rules-of-hooks set-state-in-effect
        set-state-in-render static-components unstable-exhaustive-deps unsupported-syntax use-memo use-state
        web-api-no-leaked-event-listener web-api-no-leaked-fetch web-api-no-leaked-intersection-observer
        web-api-no-leaked-interval web-api-no-leaked-resize-observer web-api-no-leaked-timeout
        x-component-hook-factories x-error-boundaries x-exhaustive-deps x-globals x-immutability
        x-no-access-state-in-setstate x-no-array-index-key x-no-children-count x-no-children-for-each
        x-no-children-map x-no-children-only x-no-children-to-array x-no-class-component x-no-clone-element
        x-no-component-will-mount x-no-component-will-receive-props x-no-component-will-update x-no-context-provider
        x-no-create-ref x-no-direct-mutation-state x-no-duplicate-key x-no-forward-ref
        x-no-missing-component-display-name x-no-missing-context-display-name x-no-missing-key
        x-no-misused-capture-owner-stack x-no-nested-component-definitions x-no-nested-lazy-component-declarations
        x-no-redundant-should-component-update x-no-set-state-in-component-did-mount
        x-no-set-state-in-component-did-update x-no-set-state-in-component-will-update x-no-unnecessary-use-callback
        x-no-unnecessary-use-memo x-no-unnecessary-use-prefix x-no-unsafe-component-will-mount
        x-no-unsafe-component-will-receive-props x-no-unsafe-component-will-update x-no-unstable-context-value
        x-no-unstable-default-props x-no-unused-class-component-members x-no-unused-state x-no-use-context
        x-prefer-destructuring-assignment x-prefer-namespace-import x-purity x-refs x-rules-of-hooks
        x-set-state-in-effect x-set-state-in-render x-static-components x-unsupported-syntax x-use-memo x-use-state`
		},
		{
			reads: "types",
			names: `jsx-key-before-spread jsx-no-key-after-spread jsx-no-useless-fragment jsx-shorthand-fragment
        jsx-uses-react no-implicit-children no-implicit-key no-implicit-ref no-leaked-conditional-rendering
        no-unnecessary-key no-unused-props no-useless-fragment prefer-read-only-props x-no-implicit-children
        x-no-implicit-key x-no-implicit-ref x-no-leaked-conditional-rendering x-no-unused-props`
		}
	],
	leaveTraces: "jsx-uses-react jsx-uses-vars"
};
var reactDom = {
	package: "eslint-plugin-react-dom",
	versions: "2",
	rules: [
		{
			reads: "own-file",
			names: `no-dangerously-set-innerhtml no-dangerously-set-innerhtml-with-children no-find-dom-node no-flush-sync
        no-hydrate no-missing-button-type no-missing-iframe-sandbox no-namespace no-render no-render-return-value
        no-script-url no-string-style-prop no-unknown-property no-unsafe-iframe-sandbox no-unsafe-target-blank
        no-use-form-state no-void-elements-with-children prefer-namespace-import`
		}
	]
};
var reactHooksExtra = {
	package: "eslint-plugin-react-hooks-extra",
	versions: "2",
	rules: [{ reads: "own-file", names: "no-direct-set-state-in-use-effect" }]
};
var reactNamingConvention = {
	package: "eslint-plugin-react-naming-convention",
	versions: "2",
	rules: [
		{ reads: "own-file", names: "component-name context-name filename filename-extension id-name ref-name use-state" }
	]
};
var reactRsc = {
	package: "eslint-plugin-react-rsc",
	versions: "2",
	rules: [{ reads: "own-file", names: "function-definition" }]
};
var reactWebApi = {
	package: "eslint-plugin-react-web-api",
	versions: "2",
	rules: [
		{
			reads: "own-file",
			names: "no-leaked-event-listener no-leaked-interval no-leaked-resize-observer no-leaked-timeout"
		}
	]
};

// src/host/plugins/table/imports.ts
var imports_exports = {};
__export(imports_exports, {
	importLite: () => importLite,
	importPlugin: () => importPlugin,
	importX: () => importX,
	moduleUtils: () => moduleUtils,
	simpleImportSort: () => simpleImportSort,
	unusedImports: () => unusedImports
});
var IMPORT_CACHES = {
	declaration: /^(?:export )?(?:const|let|var) (\w*[cC]ache|lastPrepareKey)\b(?=;| = (?:void 0|.{0,20}new ))/gm,
	parsedModules: ["exportCache", "moduleInfoCache"],
	resolutions: ["fileExistsCache"],
	usageKey: "lastPrepareKey",
	fromConfigs: ["tsconfigCache", "depFieldCache", "resolverCache", "settingsCache", "esmPackageCache"]
};
var importPlugin = {
	package: "eslint-plugin-import",
	versions: ">=2.26 <3",
	rules: [
		{
			reads: "own-file",
			names: `consistent-type-specifier-style dynamic-import-chunkname enforce-node-protocol-usage exports-last first
        group-exports imports-first max-dependencies newline-after-import no-absolute-path no-amd
        no-anonymous-default-export no-commonjs no-default-export no-dynamic-require no-empty-named-blocks
        no-mutable-exports no-named-default no-named-export no-namespace no-unassigned-import
        no-webpack-loader-syntax prefer-default-export unambiguous`
		},
		{ reads: "own-file", settingsFiles: ["package.json"], names: "no-import-module-exports" },
		{
			reads: "import-targets",
			names: `extensions no-duplicates no-extraneous-dependencies no-internal-modules no-nodejs-modules
        no-relative-packages no-relative-parent-imports no-restricted-paths no-self-import no-unresolved
        no-useless-path-segments order`
		},
		{
			reads: "exports",
			names: "default export named namespace no-deprecated no-named-as-default no-named-as-default-member"
		},
		{ reads: "import-cycles", names: "no-cycle" },
		{ reads: "importers", names: "no-unused-modules" }
	],
	caches: { patch: IMPORT_CACHES, versions: ">=2.30", otherwiseKeepState: "no-unused-modules" }
};
var importX = {
	package: "eslint-plugin-import-x",
	versions: ">=3 <5",
	rules: [
		{
			reads: "own-file",
			names: `avoid-barrel-files avoid-namespace-import avoid-re-export-all consistent-type-specifier-style
        dynamic-import-chunkname exports-last first group-exports imports-first max-dependencies newline-after-import
        no-absolute-path no-amd no-anonymous-default-export no-commonjs no-default-export no-dynamic-require
        no-empty-named-blocks no-mutable-exports no-named-default no-named-export no-namespace no-unassigned-import
        no-webpack-loader-syntax prefer-default-export prefer-namespace-import unambiguous`
		},
		{ reads: "own-file", settingsFiles: ["package.json"], names: "no-import-module-exports" },
		{
			reads: "import-targets",
			names: `extensions no-extraneous-dependencies no-internal-modules no-nodejs-modules no-relative-packages
        no-relative-parent-imports no-restricted-paths no-self-import no-self-package-import no-unresolved
        no-useless-path-segments order`
		},
		// It looks for `declare module` in a declaration file that two imports lead to.
		{ reads: "import-targets", settingsFiles: ["*.d.ts", "*.d.cts", "*.d.mts"], names: "no-duplicates" },
		{
			reads: "exports",
			names: "default export named namespace no-deprecated no-named-as-default no-named-as-default-member no-rename-default"
		},
		{ reads: "import-cycles", names: "no-cycle" },
		{ reads: "importers", names: "no-unused-modules" },
		{ reads: "imports", names: "avoid-importing-barrel-files" }
	],
	caches: { patch: IMPORT_CACHES }
};
var moduleUtils = {
	package: "eslint-module-utils",
	versions: ">=2.7 <3",
	role: "go-between",
	caches: { patch: IMPORT_CACHES }
};
var simpleImportSort = {
	package: "eslint-plugin-simple-import-sort",
	versions: ">=10 <15",
	rules: [{ reads: "own-file", names: "exports imports" }]
};
var unusedImports = {
	package: "eslint-plugin-unused-imports",
	versions: ">=2 <5",
	rules: [{ reads: "own-file", names: "no-unused-imports no-unused-imports-ts no-unused-vars no-unused-vars-ts" }],
	leaveTraces: "no-unused-imports no-unused-imports-ts no-unused-vars no-unused-vars-ts"
};
var importLite = {
	package: "eslint-plugin-import-lite",
	versions: "0.6",
	rules: [
		{
			reads: "own-file",
			names: `consistent-type-specifier-style exports-last first newline-after-import no-default-export no-duplicates
        no-mutable-exports no-named-default prefer-default-export`
		}
	]
};

// src/host/plugins/table/jsdoc.ts
var jsdoc_exports = {};
__export(jsdoc_exports, {
	jsdoc: () => jsdoc
});
var jsdoc = {
	package: "eslint-plugin-jsdoc",
	versions: ">=46 <66",
	rules: [
		{
			reads: "own-file",
			names: `check-access check-alignment check-indentation check-line-alignment check-param-names
        check-property-names check-syntax check-tag-names check-template-names check-types check-values
        convert-to-jsdoc-comments empty-tags escape-inline-tags implements-on-classes informative-docs
        lines-before-block match-description match-name multiline-blocks no-bad-blocks no-blank-block-descriptions
        no-blank-blocks no-defaults no-missing-syntax no-multi-asterisks no-restricted-syntax no-types
        no-undefined-types normalize-see-links prefer-import-tag reject-any-type reject-function-type
        require-asterisk-prefix require-description require-description-complete-sentence require-example
        require-file-overview require-hyphen-before-param-description require-jsdoc require-next-description
        require-next-type require-param require-param-description require-param-name require-param-type
        require-property require-property-description require-property-name require-property-type require-rejects
        require-returns require-returns-check require-returns-description require-returns-type require-tags
        require-template require-template-description require-throws require-throws-description require-throws-type
        require-yields require-yields-check require-yields-description require-yields-type sort-tags tag-lines
        text-escaping ts-ban-ts-comment ts-method-signature-style ts-no-empty-object-type
        ts-no-unnecessary-template-expression ts-prefer-function-type type-formatting valid-types`
		},
		{ reads: "own-file", settingsFiles: ["package.json"], names: "imports-as-dependencies" },
		{ reads: "imports", names: "no-unnecessary-type-assertion" },
		// It lints the examples with an ESLint of its own.
		{ reads: "anything", names: "check-examples" }
	],
	leaveTraces: "no-undefined-types",
	keepState: "check-examples"
};

// src/host/plugins/table/language.ts
var language_exports = {};
__export(language_exports, {
	compat: () => compat,
	es: () => es,
	lodash: () => lodash,
	promise: () => promise,
	regexp: () => regexp,
	security: () => security
});

// src/host/plugins/table/settings-files.ts
var BROWSERSLIST = ["*browser*list*", "package.json#browserslist", "package.json#browserlist"];

// src/host/plugins/table/language.ts
var promise = {
	package: "eslint-plugin-promise",
	versions: ">=6 <8",
	rules: [
		{
			reads: "own-file",
			names: `always-return avoid-new catch-or-return no-callback-in-promise no-multiple-resolved no-native
        no-nesting no-new-statics no-promise-in-callback no-return-in-finally no-return-wrap param-names
        prefer-await-to-callbacks prefer-await-to-then prefer-catch spec-only valid-params`
		}
	],
	// The names in its `exceptions` option stay exceptions in all later files.
	keepState: "no-callback-in-promise"
};
var regexp = {
	package: "eslint-plugin-regexp",
	versions: ">=2 <4",
	rules: [
		{
			reads: "types",
			names: `confusing-quantifier control-character-escape grapheme-string-literal hexadecimal-escape letter-case
        match-any negation no-contradiction-with-assertion no-control-character no-dupe-characters-character-class
        no-dupe-disjunctions no-empty-alternative no-empty-capturing-group no-empty-character-class no-empty-group
        no-empty-lookarounds-assertion no-empty-string-literal no-escape-backspace no-extra-lookaround-assertions
        no-invalid-regexp no-invisible-character no-lazy-ends no-legacy-features no-misleading-capturing-group
        no-misleading-unicode-character no-missing-g-flag no-non-standard-flag no-obscure-range no-octal
        no-optional-assertion no-potentially-useless-backreference no-standalone-backslash
        no-super-linear-backtracking no-super-linear-move no-trivially-nested-assertion
        no-trivially-nested-quantifier no-unused-capturing-group no-useless-assertions no-useless-backreference
        no-useless-character-class no-useless-dollar-replacements no-useless-escape no-useless-flag no-useless-lazy
        no-useless-non-capturing-group no-useless-quantifier no-useless-range no-useless-set-operand
        no-useless-string-literal no-useless-two-nums-quantifier no-zero-quantifier optimal-lookaround-quantifier
        optimal-quantifier-concatenation prefer-character-class prefer-d prefer-escape-replacement-dollar-char
        prefer-lookaround prefer-named-backreference prefer-named-capture-group prefer-named-replacement
        prefer-plus-quantifier prefer-predefined-assertion prefer-quantifier prefer-question-quantifier prefer-range
        prefer-regexp-exec prefer-regexp-test prefer-result-array-groups prefer-set-operation prefer-star-quantifier
        prefer-unicode-codepoint-escapes prefer-w require-unicode-regexp require-unicode-sets-regexp
        simplify-set-operations sort-alternatives sort-character-class-elements sort-flags strict unicode-escape
        unicode-property use-ignore-case`
		}
	]
};
var lodash = {
	package: "eslint-plugin-lodash",
	versions: ">=7 <9",
	rules: [
		{
			reads: "own-file",
			names: `callback-binding chain-style chaining collection-method-value collection-ordering collection-return
        consistent-compose identity-shorthand import-scope matches-prop-shorthand matches-shorthand no-commit
        no-double-unwrap no-extra-args no-unbound-this path-style prefer-compact prefer-constant prefer-filter
        prefer-find prefer-flat-map prefer-get prefer-immutable-method prefer-includes prefer-invoke-map
        prefer-is-nil prefer-lodash-chain prefer-lodash-method prefer-lodash-typecheck prefer-map prefer-matches
        prefer-noop prefer-over-quantifier prefer-reject prefer-some prefer-startswith prefer-thru prefer-times
        prefer-wrapper-method preferred-alias prop-shorthand unwrap`
		}
	]
};
var es = {
	package: "eslint-plugin-es",
	versions: "4",
	rules: [
		{
			reads: "own-file",
			names: `no-accessor-properties no-array-from no-array-isarray no-array-of no-arrow-functions no-async-functions
        no-async-iteration no-atomics no-bigint no-binary-numeric-literals no-block-scoped-functions
        no-block-scoped-variables no-classes no-computed-properties no-date-now no-default-parameters
        no-destructuring no-dynamic-import no-exponential-operators no-export-ns-from no-for-of-loops no-generators
        no-global-this no-import-meta no-json no-json-superset no-keyword-properties no-logical-assignment-operators
        no-malformed-template-literals no-map no-math-acosh no-math-asinh no-math-atanh no-math-cbrt no-math-clz32
        no-math-cosh no-math-expm1 no-math-fround no-math-hypot no-math-imul no-math-log10 no-math-log1p no-math-log2
        no-math-sign no-math-sinh no-math-tanh no-math-trunc no-modules no-new-target no-nullish-coalescing-operators
        no-number-epsilon no-number-isfinite no-number-isinteger no-number-isnan no-number-issafeinteger
        no-number-maxsafeinteger no-number-minsafeinteger no-number-parsefloat no-number-parseint
        no-numeric-separators no-object-assign no-object-defineproperties no-object-defineproperty no-object-entries
        no-object-freeze no-object-fromentries no-object-getownpropertydescriptor no-object-getownpropertydescriptors
        no-object-getownpropertynames no-object-getownpropertysymbols no-object-getprototypeof no-object-is
        no-object-isextensible no-object-isfrozen no-object-issealed no-object-keys no-object-preventextensions
        no-object-seal no-object-setprototypeof no-object-super-properties no-object-values no-octal-numeric-literals
        no-optional-catch-binding no-optional-chaining no-promise no-promise-all-settled no-promise-any
        no-property-shorthands no-proxy no-reflect no-regexp-lookbehind-assertions no-regexp-named-capture-groups
        no-regexp-s-flag no-regexp-u-flag no-regexp-unicode-property-escapes no-regexp-unicode-property-escapes-2019
        no-regexp-y-flag no-rest-parameters no-rest-spread-properties no-set no-shared-array-buffer
        no-spread-elements no-string-fromcodepoint no-string-raw no-subclassing-builtins no-symbol
        no-template-literals no-trailing-commas no-trailing-function-commas no-typed-arrays
        no-unicode-codepoint-escapes no-weak-map no-weak-set no-weakrefs`
		}
	]
};
var compat = {
	package: "eslint-plugin-compat",
	versions: ">=6 <8",
	rules: [
		{
			reads: "own-file",
			settingsFiles: [...BROWSERSLIST, "*babel*", "package.json#babel"],
			names: "compat"
		}
	]
};
var security = {
	package: "eslint-plugin-security",
	versions: "4",
	rules: [
		{
			reads: "own-file",
			names: `detect-bidi-characters detect-buffer-noassert detect-child-process detect-disable-mustache-escape
        detect-eval-with-expression detect-invisible-characters detect-new-buffer
        detect-no-csrf-before-method-override detect-non-literal-fs-filename detect-non-literal-regexp
        detect-non-literal-require detect-object-injection detect-possible-timing-attacks
        detect-pseudoRandomBytes detect-unsafe-regex`
		}
	]
};

// src/host/plugins/table/node.ts
var node_exports = {};
__export(node_exports, {
	n: () => n,
	node: () => node,
	pnpm: () => pnpm
});
var NODE_VERSION = ["package.json#engines", "package.json#devEngines"];
var PUBLISHED_FILES = ["package.json", ".npmignore", ".gitignore"];
var n = {
	package: "eslint-plugin-n",
	versions: ">=16 <19",
	rules: [
		{
			reads: "own-file",
			names: `callback-return exports-style global-require handle-callback-err no-callback-literal no-exports-assign
        no-mixed-requires no-new-require no-path-concat no-process-env no-process-exit prefer-global/buffer
        prefer-global/console prefer-global/crypto prefer-global/process prefer-global/text-decoder
        prefer-global/text-encoder prefer-global/timers prefer-global/url prefer-global/url-search-params
        prefer-import/assert-strict prefer-promises/dns prefer-promises/fs process-exit-as-throw
        require-child-process-timeout`
		},
		{
			reads: "own-file",
			settingsFiles: PUBLISHED_FILES,
			names: "hashbang no-top-level-await no-unpublished-bin shebang"
		},
		{
			reads: "own-file",
			settingsFiles: NODE_VERSION,
			names: `no-deprecated-api no-unsupported-features no-unsupported-features/es-builtins
        no-unsupported-features/node-builtins prefer-node-protocol prefer-process-get-builtin-module`
		},
		{ reads: "types", settingsFiles: NODE_VERSION, names: "no-sync no-unsupported-features/es-syntax" },
		{
			reads: "import-targets",
			settingsFiles: ["pnpm-workspace.yaml"],
			names: `file-extension-in-import no-extraneous-import no-extraneous-require no-hide-core-modules
        no-missing-import no-missing-require no-restricted-import no-restricted-require`
		},
		{ reads: "import-targets", settingsFiles: PUBLISHED_FILES, names: "no-unpublished-import no-unpublished-require" }
	]
};
var node = {
	package: "eslint-plugin-node",
	versions: "11",
	rules: [
		{
			reads: "own-file",
			names: `callback-return exports-style global-require handle-callback-err no-callback-literal no-exports-assign
        no-mixed-requires no-new-require no-path-concat no-process-env no-process-exit no-sync prefer-global/buffer
        prefer-global/console prefer-global/process prefer-global/text-decoder prefer-global/text-encoder
        prefer-global/url prefer-global/url-search-params prefer-promises/dns prefer-promises/fs
        process-exit-as-throw`
		},
		{
			reads: "own-file",
			settingsFiles: NODE_VERSION,
			names: `no-deprecated-api no-unsupported-features no-unsupported-features/es-builtins
        no-unsupported-features/es-syntax no-unsupported-features/node-builtins`
		},
		{ reads: "own-file", settingsFiles: PUBLISHED_FILES, names: "no-unpublished-bin shebang" },
		{
			reads: "import-targets",
			settingsFiles: ["pnpm-workspace.yaml"],
			names: `file-extension-in-import no-extraneous-import no-extraneous-require no-hide-core-modules
        no-missing-import no-missing-require no-restricted-import no-restricted-require`
		},
		{ reads: "import-targets", settingsFiles: PUBLISHED_FILES, names: "no-unpublished-import no-unpublished-require" }
	]
};
var pnpm = {
	package: "eslint-plugin-pnpm",
	unsafeFixes: [
		{
			names: "json-enforce-catalog json-valid-catalog json-prefer-workspace-settings",
			harm: "it counts on a write to pnpm-workspace.yaml",
			evidence: "the plugin's documentation"
		}
	]
};

// src/host/plugins/table/react.ts
var react_exports = {};
__export(react_exports, {
	jsxA11y: () => jsxA11y,
	next: () => next,
	query: () => query,
	react: () => react,
	reactHooks: () => reactHooks,
	reactRefresh: () => reactRefresh
});
var react = {
	package: "eslint-plugin-react",
	versions: "7",
	rules: [
		{
			reads: "own-file",
			names: `boolean-prop-naming button-has-type checked-requires-onchange-or-readonly
        default-props-match-prop-types destructuring-assignment display-name forbid-component-props forbid-dom-props
        forbid-elements forbid-foreign-prop-types forbid-prop-types forward-ref-uses-ref
        function-component-definition hook-use-state iframe-missing-sandbox jsx-boolean-value
        jsx-child-element-spacing jsx-closing-bracket-location jsx-closing-tag-location jsx-curly-brace-presence
        jsx-curly-newline jsx-curly-spacing jsx-equals-spacing jsx-filename-extension jsx-first-prop-new-line
        jsx-fragments jsx-handler-names jsx-indent jsx-indent-props jsx-key jsx-max-depth jsx-max-props-per-line
        jsx-newline jsx-no-bind jsx-no-comment-textnodes jsx-no-constructed-context-values jsx-no-duplicate-props
        jsx-no-leaked-render jsx-no-literals jsx-no-script-url jsx-no-target-blank jsx-no-undef
        jsx-no-useless-fragment jsx-one-expression-per-line jsx-pascal-case jsx-props-no-multi-spaces
        jsx-props-no-spread-multi jsx-props-no-spreading jsx-sort-default-props jsx-sort-props
        jsx-space-before-closing jsx-tag-spacing jsx-uses-react jsx-uses-vars jsx-wrap-multilines
        no-access-state-in-setstate no-adjacent-inline-elements no-array-index-key no-arrow-function-lifecycle
        no-children-prop no-danger no-danger-with-children no-deprecated no-did-mount-set-state
        no-did-update-set-state no-direct-mutation-state no-find-dom-node no-invalid-html-attribute no-is-mounted
        no-multi-comp no-namespace no-object-type-as-default-prop no-redundant-should-component-update
        no-render-return-value no-set-state no-string-refs no-this-in-sfc no-typos no-unescaped-entities
        no-unknown-property no-unsafe no-unstable-nested-components no-unused-class-component-methods
        no-unused-prop-types no-unused-state no-will-update-set-state prefer-es6-class prefer-exact-props
        prefer-read-only-props prefer-stateless-function prop-types react-in-jsx-scope require-default-props
        require-optimization require-render-return self-closing-comp sort-comp sort-default-props sort-prop-types
        state-in-constructor static-property-placement style-prop-object void-dom-elements-no-children`
		}
	],
	leaveTraces: "jsx-uses-react jsx-uses-vars",
	unsafeFixes: [
		{
			names: "jsx-no-leaked-render",
			harm: "it can turn a false prop into null",
			evidence: "aladdin-add/eslint-plugin#90"
		}
	]
};
var reactHooks = {
	package: "eslint-plugin-react-hooks",
	versions: ">=4 <8",
	rules: [
		{ reads: "own-file", names: "exhaustive-deps rules-of-hooks" },
		// They run React's compiler through Babel, which looks for its targets.
		{
			reads: "own-file",
			settingsFiles: BROWSERSLIST,
			names: `automatic-effect-dependencies capitalized-calls component-hook-factories config error-boundaries
        exhaustive-effect-dependencies fbt fire gating globals hooks immutability incompatible-library invariant
        memo-dependencies memoized-effect-dependencies no-deriving-state-in-effects preserve-manual-memoization
        purity refs rule-suppression set-state-in-effect set-state-in-render static-components syntax todo
        unsupported-syntax use-memo void-use-memo`
		}
	],
	unsafeFixes: [
		{
			names: "exhaustive-deps",
			harm: "an added dependency can make an effect run without end",
			evidence: "react/react#15204, #16313, #19467"
		}
	]
};
var reactRefresh = {
	package: "eslint-plugin-react-refresh",
	versions: ">=0.4 <0.6",
	rules: [{ reads: "own-file", names: "only-export-components" }]
};
var jsxA11y = {
	package: "eslint-plugin-jsx-a11y",
	versions: "6",
	rules: [
		{
			reads: "own-file",
			names: `accessible-emoji alt-text anchor-ambiguous-text anchor-has-content anchor-is-valid
        aria-activedescendant-has-tabindex aria-props aria-proptypes aria-role aria-unsupported-elements
        autocomplete-valid click-events-have-key-events control-has-associated-label heading-has-content
        html-has-lang iframe-has-title img-redundant-alt interactive-supports-focus label-has-associated-control
        label-has-for lang media-has-caption mouse-events-have-key-events no-access-key no-aria-hidden-on-focusable
        no-autofocus no-distracting-elements no-interactive-element-to-noninteractive-role
        no-noninteractive-element-interactions no-noninteractive-element-to-interactive-role
        no-noninteractive-tabindex no-onchange no-redundant-roles no-static-element-interactions prefer-tag-over-role
        role-has-required-aria-props role-supports-aria-props scope tabindex-no-positive`
		}
	]
};
var next = {
	package: "@next/eslint-plugin-next",
	versions: ">=13 <17",
	rules: [
		{
			reads: "own-file",
			names: `google-font-display google-font-preconnect inline-script-id next-script-for-ga
        no-assign-module-variable no-async-client-component no-before-interactive-script-outside-document no-css-tags
        no-document-import-in-page no-duplicate-head no-head-element no-head-import-in-document no-img-element
        no-location-assign-relative-destination no-page-custom-font no-script-component-in-head
        no-styled-jsx-in-document no-sync-scripts no-title-in-document-head no-typos no-unwanted-polyfillio`
		},
		{ reads: "own-file", settingsFiles: ["pages/", "app/"], names: "no-html-link-for-pages" }
	]
};
var query = {
	package: "@tanstack/eslint-plugin-query",
	versions: "5",
	rules: [
		{
			reads: "own-file",
			names: `exhaustive-deps infinite-query-property-order mutation-property-order no-unstable-deps
        prefer-query-options stable-query-client`
		},
		{ reads: "types", names: "no-rest-destructuring no-void-query-fn" }
	]
};

// src/host/plugins/table/sonarjs.ts
var sonarjs_exports = {};
__export(sonarjs_exports, {
	sonarjs: () => sonarjs
});
var MANIFESTS = ["package.json", "deno.json*", "pnpm-workspace.yaml"];
var sonarjs = {
	package: "eslint-plugin-sonarjs",
	versions: ">=3 <5",
	rules: [
		{
			reads: "own-file",
			names: `arguments-usage array-constructor arrow-function-convention
        avoid-mutating-nested-properties-of-shallow-clones aws-apigateway-public-api aws-ec2-rds-dms-public
        aws-ec2-unencrypted-ebs-volume aws-efs-unencrypted aws-iam-all-privileges aws-iam-all-resources-accessible
        aws-iam-privilege-escalation aws-iam-public-access aws-opensearchservice-domain aws-rds-unencrypted-databases
        aws-restricted-ip-admin-access aws-s3-bucket-granted-access aws-s3-bucket-insecure-http
        aws-s3-bucket-public-access aws-s3-bucket-server-encryption aws-s3-bucket-versioning
        aws-sagemaker-unencrypted-notebook aws-sns-unencrypted-topics aws-sqs-unencrypted-queue block-scoped-var
        bool-param-default call-argument-line certificate-transparency chai-determinate-assertion class-name
        code-eval cognitive-complexity comma-or-logical-or-case comment-regex conditional-indentation
        confidential-information-logging content-length content-security-policy cookie-no-httponly cookies cors csrf
        cyclomatic-complexity declarations-in-global-scope destructuring-assignment-syntax disabled-timeout
        dns-prefetching dynamically-constructed-templates elseif-without-else encryption encryption-secure-mode
        enforce-trailing-comma expression-complexity file-header file-name-differ-from-class file-permissions
        file-uploads fixme-tag for-in for-loop-increment-sign frame-ancestors function-inside-loop function-name
        future-reserved-words generator-without-yield hardcoded-secret-signatures hashing hidden-files
        hooks-before-test-cases inconsistent-function-call insecure-cookie insecure-jwt-token
        inverted-assertion-arguments label-position link-with-target-blank links-identical-texts-different-targets
        max-lines max-lines-per-function max-switch-cases max-union-size memoize-cache-key misplaced-loop-counter
        nested-control-flow no-all-duplicated-branches no-angular-bypass-sanitization no-built-in-override
        no-case-label-in-switch no-clear-text-protocols no-code-after-done no-collapsible-if no-commented-code
        no-dead-store no-debounce-throttle-in-render no-debug-commands-in-ui-tests no-delete-var
        no-duplicate-in-composite no-duplicate-string no-duplicated-branches no-element-overwrite no-empty-collection
        no-empty-test-file no-equals-in-for-termination no-exclusive-tests no-extra-arguments no-fallthrough
        no-fixed-wait-in-tests no-function-declaration-in-block no-global-this no-globals-shadowing
        no-gratuitous-expressions no-hardcoded-ip no-hardcoded-passwords no-hardcoded-secrets no-hook-setter-in-body
        no-identical-conditions no-identical-expressions no-identical-functions no-ignored-exceptions
        no-implicit-global no-incomplete-assertions no-internal-api-use no-intrusive-permissions no-invariant-returns
        no-inverted-boolean-check no-ip-forward no-labels no-literal-call no-mime-sniff no-mixed-content
        no-mutate-reactive-state-in-updated-hook no-nested-assignment no-nested-conditional no-nested-functions
        no-nested-incdec no-nested-switch no-nested-template-literals no-os-command-from-path
        no-parameter-reassignment no-primitive-wrappers no-redundant-assignments no-redundant-boolean
        no-redundant-jump no-redundant-parentheses no-reference-error no-referrer-policy no-same-argument-assert
        no-same-line-conditional no-session-cookies-on-static-assets no-sonar-comments no-tab no-table-as-layout
        no-undefined-assignment no-unenclosed-multiline-block no-uniq-key no-unsafe-unzip no-unthrown-error
        no-unused-collection no-unused-function-argument no-unused-vars no-use-of-empty-return-value no-useless-catch
        no-useless-increment no-useless-react-setstate no-variable-usage-before-declaration
        no-vue-bypass-sanitization no-weak-cipher no-weak-keys no-wildcard-import non-existent-operator
        object-alt-content os-command prefer-cypress-should prefer-default-last prefer-native-axios-alternative
        prefer-native-jquery-alternative prefer-object-literal prefer-promise-shorthand prefer-single-boolean-return
        prefer-type-guard prefer-while process-argv production-debug pseudo-random public-static-readonly
        publicly-writable-directories redundant-type-aliases regular-expr review-blockchain-mnemonic
        session-regeneration shorthand-property-grouping sockets standard-input stateful-regex
        strict-transport-security super-invocation table-header table-header-reference test-check-exception
        testing-library-prefer-query-by-disappearance testing-library-query-assertion todo-tag
        too-many-break-or-continue-in-loop unverified-certificate unverified-hostname updated-const-var
        updated-loop-counter use-type-alias variable-name weak-ssl x-powered-by xml-parser-xxe xpath`
		},
		{
			reads: "types",
			names: `anchor-precedence argument-type arguments-order array-callback-without-return bitwise-operators
        class-prototype concise-regex constructor-for-side-effects deprecation different-types-comparison
        disabled-auto-escaping disabled-resource-integrity dompurify-unsafe-config duplicates-in-character-class
        empty-string-repetition existing-groups function-return-type in-operator-type-error
        index-of-compare-to-positive-number jsx-no-leaked-render new-operator-misuse no-alphabetical-sort
        no-array-delete no-associative-arrays no-async-constructor no-collection-size-mischeck no-control-regex
        no-empty-after-reluctant no-empty-alternatives no-empty-character-class no-empty-group no-for-in-iterable
        no-ignored-return no-in-misuse no-inconsistent-returns no-incorrect-string-concat no-invalid-regexp
        no-misleading-array-reverse no-misleading-character-class no-redundant-optional no-regex-spaces
        no-require-or-define no-return-type-any no-selector-parameter no-small-switch no-try-promise
        no-undefined-argument no-useless-intersection non-number-in-arithmetic-expression null-dereference
        operation-returning-nan post-message prefer-immediate-return prefer-native-lodash-alternative
        prefer-read-only-props prefer-regexp-exec reduce-initial-value regex-complexity
        single-char-in-character-classes single-character-alternation slow-regex sql-queries strings-comparison
        super-linear-regex synchronous-exception-assertions unicode-aware-regex unused-import unused-named-groups
        useless-string-operation values-not-convertible-to-numbers void-use web-sql-database`
		},
		{
			reads: "types",
			settingsFiles: MANIFESTS,
			names: `assertions-in-test-cases assertions-in-tests async-test-assertions composite-assertions
        explicit-test-skip no-default-utility-imports no-duplicate-parameterized-test-case no-duplicate-test-title
        no-empty-parameterized-test-dataset no-empty-test-title no-floating-point-equality
        no-forced-browser-interaction no-incompatible-assertion-types no-interpolation-in-inline-snapshots
        no-mixed-completion-style no-networkidle-wait no-skipped-tests no-trivial-assertions no-vue-class-component
        no-vue-mixins parameterized-tests prefer-specific-assertions stable-tests synchronous-suite-callback
        vitest-mock-at-module-scope`
		},
		{ reads: "imports", settingsFiles: [...MANIFESTS, "tsconfig*.json"], names: "no-implicit-dependencies" }
	],
	// It keeps what it made of the first options that it was given.
	keepState: "file-header"
};

// src/host/plugins/table/style.ts
var style_exports = {};
__export(style_exports, {
	antfu: () => antfu,
	checkFile: () => checkFile,
	comments: () => comments,
	cspell: () => cspell,
	oldComments: () => oldComments,
	perfectionist: () => perfectionist,
	prettier: () => prettier,
	stylistic: () => stylistic
});
var stylistic = {
	package: "@stylistic/eslint-plugin",
	versions: ">=2 <7",
	rules: [
		{
			reads: "own-file",
			names: `array-bracket-newline array-bracket-spacing array-element-newline arrow-parens arrow-spacing
        block-spacing brace-style comma-dangle comma-spacing comma-style computed-property-spacing curly-newline
        dot-location eol-last exp-jsx-props-style exp-list-style func-call-spacing function-call-argument-newline
        function-call-spacing function-paren-newline generator-star-spacing implicit-arrow-linebreak indent
        indent-binary-ops jsx-child-element-spacing jsx-closing-bracket-location jsx-closing-tag-location
        jsx-curly-brace-presence jsx-curly-newline jsx-curly-spacing jsx-equals-spacing jsx-first-prop-new-line
        jsx-function-call-newline jsx-indent jsx-indent-props jsx-max-props-per-line jsx-newline
        jsx-one-expression-per-line jsx-pascal-case jsx-props-no-multi-spaces jsx-quotes jsx-self-closing-comp
        jsx-shorthand-boolean jsx-shorthand-fragment jsx-sort-props jsx-tag-spacing jsx-wrap-multilines key-spacing
        keyword-spacing line-comment-position linebreak-style lines-around-comment lines-between-class-members
        list-style max-len max-statements-per-line member-delimiter-style multiline-comment-style multiline-ternary
        new-parens newline-per-chained-call no-confusing-arrow no-extra-parens no-extra-semi no-floating-decimal
        no-mixed-operators no-mixed-spaces-and-tabs no-multi-spaces no-multiple-empty-lines no-tabs
        no-trailing-spaces no-whitespace-before-property nonblock-statement-body-position object-curly-newline
        object-curly-spacing object-property-newline one-var-declaration-per-line operator-linebreak padded-blocks
        padding-line-between-statements quote-props quotes rest-spread-spacing semi semi-spacing semi-style
        space-before-blocks space-before-function-paren space-in-parens space-infix-ops space-unary-ops
        spaced-comment switch-colon-spacing template-curly-spacing template-tag-spacing type-annotation-spacing
        type-generic-spacing type-named-tuple-spacing wrap-iife wrap-regex yield-star-spacing`
		}
	]
};
var perfectionist = {
	package: "eslint-plugin-perfectionist",
	versions: ">=2 <6",
	rules: [
		{
			reads: "own-file",
			names: `sort-array-includes sort-arrays sort-astro-attributes sort-classes sort-constructor-parameters
        sort-decorators sort-enums sort-export-attributes sort-exports sort-heritage-clauses sort-import-attributes
        sort-interfaces sort-intersection-types sort-jsx-props sort-maps sort-named-exports sort-named-imports
        sort-object-types sort-objects sort-sets sort-svelte-attributes sort-switch-case sort-union-types
        sort-variable-declarations sort-vue-attributes`
		},
		{ reads: "own-file", settingsFiles: ["tsconfig*.json"], names: "sort-imports sort-modules" }
	]
};
var prettier = {
	package: "eslint-plugin-prettier",
	versions: ">=4 <6",
	rules: [
		// The last two are for Prettier's plugins that sort classes and imports.
		{
			reads: "own-file",
			settingsFiles: [
				".prettierrc*",
				"prettier.config.*",
				".prettierignore",
				".editorconfig",
				"package.json#prettier",
				"package.yaml",
				"tailwind.config.*",
				"tsconfig*.json"
			],
			names: "prettier"
		}
	]
};
var checkFile = {
	package: "eslint-plugin-check-file",
	versions: ">=2 <4",
	rules: [
		{
			reads: "own-file",
			names: "filename-blocklist filename-naming-convention folder-match-with-fex folder-naming-convention no-index"
		}
	]
};
var cspell = {
	package: "@cspell/eslint-plugin",
	versions: ">=9 <11",
	rules: [{ reads: "own-file", settingsFiles: ["*cspell*", "*cSpell*", "package.json#cspell"], names: "spellchecker" }]
};
var antfu = {
	package: "eslint-plugin-antfu",
	versions: "3",
	rules: [
		{
			reads: "own-file",
			names: `consistent-chaining consistent-list-newline curly if-newline import-dedupe indent-unindent
        no-import-dist no-import-node-modules-by-path no-top-level-await no-ts-export-equal reasonable-newline
        top-level-function`
		}
	]
};
var comments = {
	package: "@eslint-community/eslint-plugin-eslint-comments",
	versions: "4",
	rules: [
		{
			reads: "own-file",
			names: `disable-enable-pair no-aggregating-enable no-duplicate-disable no-restricted-disable
        no-unlimited-disable no-unused-disable no-unused-enable no-use require-description`
		}
	]
};
var oldComments = { ...comments, package: "eslint-plugin-eslint-comments", versions: "3" };

// src/host/plugins/table/svelte.ts
var svelte_exports = {};
__export(svelte_exports, {
	svelte: () => svelte
});
var KIT_SETTINGS = ["package.json", "svelte.config.*"];
var COMPILER_SETTINGS = [...KIT_SETTINGS, "*babel*", "*postcss*", "*.css", "*.less", "*.sass", "*.scss", "*.styl"];
var svelte = {
	package: "eslint-plugin-svelte",
	versions: ">=2 <4",
	rules: [
		{
			reads: "own-file",
			settingsFiles: KIT_SETTINGS,
			names: `block-lang button-has-type comment-directive consistent-selector-style derived-has-same-inputs-outputs
        experimental-require-slot-types experimental-require-strict-events first-attribute-linebreak
        html-closing-bracket-new-line html-closing-bracket-spacing html-quotes html-self-closing indent
        infinite-reactive-loop max-attributes-per-line max-lines-per-block mustache-spacing no-add-event-listener
        no-at-const-tags no-at-debug-tags no-at-html-tags no-bind-value-on-checkable-inputs no-dom-manipulating
        no-dupe-else-if-blocks no-dupe-on-directives no-dupe-style-properties no-dupe-use-directives
        no-dynamic-slot-name no-export-load-in-svelte-module-in-kit-pages no-extra-reactive-curlies
        no-goto-without-base no-ignored-unsubscribe no-immutable-reactive-statements no-inline-styles
        no-inner-declarations no-inspect no-navigation-without-base no-nested-style-tag no-not-function-handler
        no-object-in-text-mustaches no-raw-special-elements no-reactive-functions no-reactive-literals
        no-reactive-reassign no-restricted-html-elements no-shorthand-style-property-overrides
        no-spaces-around-equal-signs-in-attribute no-store-async no-svelte-internal no-target-blank
        no-top-level-browser-globals no-trailing-spaces no-unknown-style-directive-property no-unnecessary-state-wrap
        no-unused-class-name no-useless-children-snippet no-useless-mustaches prefer-attribute-interpolation
        prefer-class-directive prefer-const prefer-derived-over-derived-by prefer-destructured-store-props
        prefer-style-directive prefer-svelte-reactivity prefer-writable-derived require-each-key
        require-event-dispatcher-types require-optimized-style-attribute require-store-callbacks-use-set-param
        require-stores-init shorthand-attribute shorthand-directive sort-attributes spaced-html-comment system
        valid-each-key valid-prop-names-in-kit-pages valid-style-parse`
		},
		{
			reads: "types",
			settingsFiles: KIT_SETTINGS,
			names: `@typescript-eslint/no-unnecessary-condition no-navigation-without-resolve no-unused-props
        require-event-prefix require-store-reactive-access`
		},
		{ reads: "types", settingsFiles: COMPILER_SETTINGS, names: "no-unused-svelte-ignore valid-compile" },
		{ reads: "anything", names: "no-conflicting-module-names" }
	],
	leaveTraces: "comment-directive system"
};

// src/host/plugins/table/tailwind.ts
var tailwind_exports = {};
__export(tailwind_exports, {
	betterTailwindcss: () => betterTailwindcss,
	tailwindcss: () => tailwindcss
});
var RESOLVER_SETTINGS = ["tsconfig*.json", "jsconfig.json", "package.json#exports", "package.json#imports"];
var TAILWIND_SETTINGS = ["tailwind.config.*", "*.css", ...RESOLVER_SETTINGS];
var tailwindcss = {
	package: "eslint-plugin-tailwindcss",
	versions: ">=3 <5",
	rules: [
		{
			reads: "own-file",
			settingsFiles: TAILWIND_SETTINGS,
			names: `classnames-order enforces-canonical-classname enforces-negative-arbitrary-values enforces-shorthand
        important-modifier-suffix migration-from-tailwind-2 no-arbitrary-value no-contradicting-classname
        no-custom-classname no-unnecessary-arbitrary-value`
		}
	]
};
var betterTailwindcss = {
	package: "eslint-plugin-better-tailwindcss",
	versions: ">=3 <5",
	rules: [
		{
			reads: "own-file",
			settingsFiles: TAILWIND_SETTINGS,
			names: `enforce-canonical-classes enforce-consistent-class-order enforce-consistent-important-position
        enforce-consistent-line-wrapping enforce-consistent-variable-syntax enforce-consistent-variant-order
        enforce-logical-properties enforce-shorthand-classes multiline no-concatenated-classes no-conflicting-classes
        no-deprecated-classes no-duplicate-classes no-restricted-classes no-unknown-classes no-unnecessary-whitespace
        no-unregistered-classes sort-classes`
		}
	]
};

// src/host/plugins/table/testing.ts
var testing_exports = {};
__export(testing_exports, {
	ava: () => ava,
	cypress: () => cypress,
	jest: () => jest,
	jestDom: () => jestDom,
	mocha: () => mocha,
	noOnlyTests: () => noOnlyTests,
	oldVitest: () => oldVitest,
	playwright: () => playwright,
	storybook: () => storybook,
	testingLibrary: () => testingLibrary,
	vitest: () => vitest
});
var CHANGES_TESTS = {
	harm: "it changes which tests run",
	evidence: "levibuzolic/eslint-plugin-no-only-tests#25; avajs/eslint-plugin-ava#21"
};
var jest = {
	package: "eslint-plugin-jest",
	versions: ">=27 <30",
	rules: [
		{
			reads: "own-file",
			names: `consistent-test-it expect-expect max-expects max-nested-describe no-alias-methods
        no-commented-out-tests no-conditional-expect no-conditional-in-test no-confusing-set-timeout
        no-deprecated-functions no-disabled-tests no-done-callback no-duplicate-hooks no-export no-focused-tests
        no-hooks no-identical-title no-if no-interpolation-in-snapshots no-jasmine-globals no-large-snapshots
        no-mocks-import no-restricted-jest-methods no-restricted-matchers no-standalone-expect no-test-prefixes
        no-test-return-statement no-unneeded-async-expect-function no-untyped-mock-factory
        padding-around-after-all-blocks padding-around-after-each-blocks padding-around-all
        padding-around-before-all-blocks padding-around-before-each-blocks padding-around-describe-blocks
        padding-around-expect-groups padding-around-test-blocks prefer-called-with prefer-comparison-matcher
        prefer-each prefer-ending-with-an-expect prefer-equality-matcher prefer-expect-assertions
        prefer-expect-resolves prefer-hooks-in-order prefer-hooks-on-top prefer-importing-jest-globals
        prefer-jest-mocked prefer-lowercase-title prefer-mock-promise-shorthand prefer-mock-return-shorthand
        prefer-snapshot-hint prefer-spy-on prefer-strict-equal prefer-to-be prefer-to-contain
        prefer-to-have-been-called prefer-to-have-been-called-times prefer-to-have-length prefer-todo require-hook
        require-to-throw-message require-top-level-describe valid-describe-callback valid-expect
        valid-expect-in-promise valid-title`
		},
		{ reads: "types", names: "no-error-equal no-unnecessary-assertion unbound-method valid-expect-with-promise" },
		{ reads: "anything", names: "valid-mock-module-path" }
	]
};
var jestDom = {
	package: "eslint-plugin-jest-dom",
	versions: "5",
	rules: [
		{
			reads: "own-file",
			names: `prefer-checked prefer-empty prefer-enabled-disabled prefer-focus prefer-in-document prefer-pressed
        prefer-required prefer-to-be-invalid prefer-to-have-attribute prefer-to-have-class prefer-to-have-style
        prefer-to-have-text-content prefer-to-have-value`
		}
	]
};
var vitest = {
	package: "@vitest/eslint-plugin",
	versions: "1",
	rules: [
		{
			reads: "own-file",
			names: `consistent-each-for consistent-test-filename consistent-test-it consistent-vitest-vi expect-expect
        hoisted-apis-on-top max-expects max-nested-describe no-alias-methods no-commented-out-tests
        no-conditional-expect no-conditional-in-test no-conditional-tests no-disabled-tests no-done-callback
        no-duplicate-hooks no-focused-tests no-hooks no-identical-title no-import-node-test
        no-importing-vitest-globals no-interpolation-in-snapshots no-large-snapshots no-mocks-import
        no-restricted-matchers no-restricted-vi-methods no-standalone-expect no-test-prefixes
        no-test-return-statement no-unneeded-async-expect-function padding-around-after-all-blocks
        padding-around-after-each-blocks padding-around-all padding-around-before-all-blocks
        padding-around-before-each-blocks padding-around-describe-blocks padding-around-expect-groups
        padding-around-test-blocks prefer-called-exactly-once-with prefer-called-once prefer-called-times
        prefer-called-with prefer-comparison-matcher prefer-each prefer-equality-matcher prefer-expect-assertions
        prefer-expect-resolves prefer-expect-type-of prefer-hooks-in-order prefer-hooks-on-top prefer-import-in-mock
        prefer-importing-vitest-globals prefer-lowercase-title prefer-mock-promise-shorthand
        prefer-mock-return-shorthand prefer-snapshot-hint prefer-spy-on prefer-strict-boolean-matchers
        prefer-strict-equal prefer-to-be prefer-to-be-falsy prefer-to-be-object prefer-to-be-truthy prefer-to-contain
        prefer-to-have-been-called-times prefer-to-have-length prefer-todo prefer-vi-mocked
        require-awaited-expect-poll require-hook require-local-test-context-for-concurrent-snapshots
        require-mock-type-parameters require-test-timeout require-to-throw-message require-top-level-describe
        valid-describe-callback valid-expect valid-expect-in-promise warn-todo`
		},
		{ reads: "types", names: "prefer-describe-function-title unbound-method valid-title" }
	],
	unsafeFixes: [
		{
			names: "no-focused-tests",
			...CHANGES_TESTS
		}
	]
};
var oldVitest = {
	package: "eslint-plugin-vitest",
	versions: "0.5",
	rules: [
		{
			reads: "own-file",
			names: `consistent-test-filename consistent-test-it expect-expect max-expects max-nested-describe
        no-alias-methods no-commented-out-tests no-conditional-expect no-conditional-in-test no-conditional-tests
        no-disabled-tests no-done-callback no-duplicate-hooks no-focused-tests no-hooks no-identical-title
        no-import-node-test no-interpolation-in-snapshots no-large-snapshots no-mocks-import no-restricted-matchers
        no-restricted-vi-methods no-standalone-expect no-test-prefixes no-test-return-statement prefer-called-with
        prefer-comparison-matcher prefer-each prefer-equality-matcher prefer-expect-assertions prefer-expect-resolves
        prefer-hooks-in-order prefer-hooks-on-top prefer-lowercase-title prefer-mock-promise-shorthand
        prefer-snapshot-hint prefer-spy-on prefer-strict-equal prefer-to-be prefer-to-be-falsy prefer-to-be-object
        prefer-to-be-truthy prefer-to-contain prefer-to-have-length prefer-todo require-hook
        require-local-test-context-for-concurrent-snapshots require-to-throw-message require-top-level-describe
        valid-describe-callback valid-expect`
		},
		{ reads: "types", names: "valid-title" }
	],
	unsafeFixes: [
		{
			names: "no-focused-tests",
			...CHANGES_TESTS
		}
	]
};
var testingLibrary = {
	package: "eslint-plugin-testing-library",
	versions: ">=5 <8",
	rules: [
		{
			reads: "own-file",
			names: `await-async-events await-async-queries await-async-query await-async-utils await-fire-event
        consistent-data-testid no-await-sync-events no-await-sync-queries no-await-sync-query no-container
        no-debugging-utils no-dom-import no-global-regexp-flag-in-query no-manual-cleanup no-node-access
        no-promise-in-fire-event no-render-in-lifecycle no-render-in-setup no-test-id-queries
        no-unnecessary-act no-wait-for-empty-callback no-wait-for-multiple-assertions no-wait-for-side-effects
        no-wait-for-snapshot prefer-explicit-assert prefer-find-by prefer-implicit-assert
        prefer-presence-queries prefer-query-by-disappearance prefer-query-matchers prefer-screen-queries
        prefer-user-event prefer-user-event-setup prefer-wait-for render-result-naming-convention`
		}
	]
};
var playwright = {
	package: "eslint-plugin-playwright",
	versions: ">=1 <3",
	rules: [
		{
			reads: "own-file",
			names: `consistent-spacing-between-blocks expect-expect max-expects max-nested-describe
        missing-playwright-await no-action-timeout no-commented-out-tests no-conditional-expect
        no-conditional-in-test no-duplicate-hooks no-duplicate-slow no-element-handle no-eval no-export
        no-focused-test no-force-option no-get-by-title no-hooks no-identical-title no-magic-timeouts no-nested-step
        no-networkidle no-nth-methods no-page-pause no-raw-locators no-restricted-locators no-restricted-matchers
        no-restricted-roles no-skipped-test no-slowed-test no-standalone-expect no-template-literal-title
        no-test-return-statement no-unnecessary-assertions no-unsafe-references no-unused-locators no-useless-await
        no-useless-not no-wait-for-navigation no-wait-for-selector no-wait-for-timeout prefer-comparison-matcher
        prefer-ending-with-an-expect prefer-equality-matcher prefer-hooks-in-order prefer-hooks-on-top prefer-locator
        prefer-lowercase-title prefer-native-locators prefer-strict-equal prefer-to-be prefer-to-contain
        prefer-to-have-count prefer-to-have-length prefer-web-first-assertions require-annotation-reason require-hook
        require-soft-assertions require-tags require-to-pass-timeout require-to-throw-message
        require-top-level-describe valid-describe-callback valid-expect valid-expect-in-promise valid-test-tags
        valid-title`
		}
	]
};
var cypress = {
	package: "eslint-plugin-cypress",
	versions: ">=2 <8",
	rules: [
		{
			reads: "own-file",
			names: `no-assigning-return-values no-async-before no-async-tests no-force no-unnecessary-assertions
        no-unnecessary-waiting no-xpath require-data-selectors`
		},
		{
			reads: "types",
			names: "assertion-before-screenshot no-and no-chained-get no-debug no-pause unsafe-to-chain-command"
		}
	]
};
var storybook = {
	package: "eslint-plugin-storybook",
	versions: ">=0.6 <12",
	rules: [
		{
			reads: "own-file",
			names: `await-interactions context-in-play-function csf-component default-exports hierarchy-separator
        meta-inline-properties meta-satisfies-type no-redundant-story-name no-renderer-packages no-stories-of
        no-title-property-in-meta prefer-pascal-case static-csf-properties story-exports use-storybook-expect
        use-storybook-testing-library`
		},
		{ reads: "own-file", settingsFiles: ["package.json"], names: "no-uninstalled-addons" }
	]
};
var noOnlyTests = {
	package: "eslint-plugin-no-only-tests",
	versions: "3",
	rules: [{ reads: "own-file", names: "no-only-tests" }],
	unsafeFixes: [
		{
			names: "no-only-tests",
			...CHANGES_TESTS
		}
	]
};
var ava = {
	package: "eslint-plugin-ava",
	unsafeFixes: [
		{
			names: "no-only-test no-skip-test",
			...CHANGES_TESTS
		}
	]
};
var mocha = {
	package: "eslint-plugin-mocha",
	versions: "11",
	rules: [
		{
			reads: "own-file",
			names: `consistent-interface consistent-spacing-between-blocks handle-done-callback max-top-level-suites
        no-async-suite no-empty-title no-exclusive-tests no-exports no-global-tests no-hooks
        no-hooks-for-single-case no-identical-title no-mocha-arrows no-nested-tests no-pending-tests
        no-return-and-callback no-return-from-async no-setup-in-describe no-sibling-hooks no-synchronous-tests
        no-top-level-hooks prefer-arrow-callback valid-suite-title valid-test-title`
		}
	]
};

// src/host/plugins/table/tools.ts
var inAnyVersion = (names, role) => names.map((name) => ({ package: name, versions: "*", role }));
var tools = [
	{ package: "typescript-eslint", versions: ">=7 <9" },
	{ package: "@typescript-eslint/parser", versions: ">=5 <9" },
	{ package: "@babel/eslint-parser", versions: "7" },
	{ package: "vue-eslint-parser", versions: ">=9 <11" },
	{ package: "svelte-eslint-parser", versions: ">=0.33 <2" },
	{ package: "eslint-import-resolver-typescript", versions: ">=3 <5" },
	{ package: "prettier", versions: ">=2 <4" },
	{ package: "jiti", versions: ">=1 <3" },
	{ package: "eslint-import-resolver-node", versions: "0.3", role: "go-between" },
	// It keeps what it reads for whoever made the program.
	{ package: "typescript", versions: ">=4 <7", role: "go-between" },
	...inAnyVersion(["resolve", "graceful-fs", "@eslint/eslintrc", "tinyglobby", "fdir"], "go-between"),
	...inAnyVersion(["fast-glob", "globby", "dir-glob", "path-type"], "go-between"),
	...inAnyVersion(["@nodelib/fs.scandir", "@nodelib/fs.stat", "@nodelib/fs.walk"], "go-between"),
	...inAnyVersion(["unrs-resolver", "oxc-resolver", "rspack-resolver", "@rspack/resolver"], "native-resolver"),
	...inAnyVersion(
		["@typescript-eslint/typescript-estree", "@typescript-eslint/project-service", "@typescript-eslint/tsconfig-utils"],
		"type-program"
	),
	// Not esbuild, SWC or Lightning CSS: they can also bundle, or look for settings.
	...inAnyVersion(["rollup", "oxc-parser"], "works-on-text"),
	// Configs import these, and they hold nothing from one linted file to the next.
	...inAnyVersion(["@eslint/compat", "@eslint/js", "globals", "esbuild", "ts-node", "tsx", "vite"]),
	...inAnyVersion(["svelte", "@sveltejs/kit", "@sveltejs/vite-plugin-svelte"])
];

// src/host/plugins/table/typescript.ts
var typescript_exports = {};
__export(typescript_exports, {
	typescriptEslint: () => typescriptEslint
});
var typescriptEslint = {
	package: "@typescript-eslint/eslint-plugin",
	versions: ">=5 <9",
	rules: [
		{
			reads: "own-file",
			names: `adjacent-overload-signatures array-type ban-ts-comment ban-tslint-comment ban-types block-spacing
        brace-style class-literal-property-style class-methods-use-this comma-dangle comma-spacing
        consistent-generic-constructors consistent-indexed-object-style consistent-type-definitions
        default-param-last explicit-function-return-type explicit-member-accessibility explicit-module-boundary-types
        func-call-spacing indent init-declarations key-spacing keyword-spacing lines-around-comment
        lines-between-class-members max-params member-delimiter-style member-ordering method-signature-style
        no-array-constructor no-confusing-non-null-assertion no-dupe-class-members no-duplicate-enum-values
        no-duplicate-imports no-dynamic-delete no-empty-function no-empty-interface no-empty-object-type
        no-explicit-any no-extra-non-null-assertion no-extra-parens no-extra-semi no-extraneous-class
        no-implicit-any-catch no-import-type-side-effects no-inferrable-types no-invalid-this no-invalid-void-type
        no-loop-func no-loss-of-precision no-magic-numbers no-misused-new no-namespace
        no-non-null-asserted-nullish-coalescing no-non-null-asserted-optional-chain no-non-null-assertion
        no-parameter-properties no-redeclare no-require-imports no-restricted-imports no-restricted-types no-shadow
        no-this-alias no-type-alias no-unnecessary-parameter-property-assignment no-unnecessary-type-constraint
        no-unsafe-declaration-merging no-unsafe-function-type no-unused-expressions no-unused-private-class-members
        no-unused-vars no-use-before-define no-useless-constructor no-useless-empty-export no-var-requires
        no-wrapper-object-types object-curly-spacing padding-line-between-statements parameter-properties
        prefer-as-const prefer-enum-initializers prefer-for-of prefer-function-type prefer-literal-enum-member
        prefer-namespace-keyword prefer-ts-expect-error quotes semi sort-type-constituents
        sort-type-union-intersection-members space-before-blocks space-before-function-paren space-infix-ops
        triple-slash-reference type-annotation-spacing typedef unified-signatures`
		},
		{
			reads: "types",
			names: `await-thenable consistent-return consistent-type-assertions consistent-type-exports dot-notation
        naming-convention no-array-delete no-base-to-string no-confusing-void-expression no-deprecated
        no-duplicate-type-constituents no-floating-promises no-for-in-array no-generated-empty-object-type
        no-implied-eval no-meaningless-void-operator no-misused-promises no-misused-spread no-mixed-enums
        no-redundant-type-constituents no-throw-literal no-unnecessary-boolean-literal-compare
        no-unnecessary-condition no-unnecessary-qualifier no-unnecessary-template-expression
        no-unnecessary-type-arguments no-unnecessary-type-assertion no-unnecessary-type-conversion
        no-unnecessary-type-parameters no-unsafe-argument no-unsafe-assignment no-unsafe-call
        no-unsafe-class-instance-assignment no-unsafe-enum-assignment no-unsafe-enum-comparison
        no-unsafe-member-access no-unsafe-operand no-unsafe-return no-unsafe-type-assertion no-unsafe-unary-minus
        no-unused-destructure-type-properties no-useless-default-assignment no-useless-template-literals
        non-nullable-type-assertion-style only-throw-error prefer-destructuring prefer-find prefer-includes
        prefer-nullish-coalescing prefer-optional-chain prefer-promise-reject-errors prefer-readonly
        prefer-readonly-parameter-types prefer-reduce-type-parameter prefer-regexp-exec prefer-return-this-type
        prefer-string-starts-ends-with promise-function-async related-getter-setter-pairs require-array-sort-compare
        require-await restrict-plus-operands restrict-template-expressions return-await strict-boolean-expressions
        strict-void-return switch-exhaustiveness-check unbound-method use-unknown-in-catch-callback-variable`
		},
		// It reads the compiler's options for decorators.
		{ reads: "types", names: "consistent-type-imports" }
	],
	leaveTraces: "naming-convention no-unused-vars",
	reach: {
		versions: "8",
		node: `no-array-constructor no-duplicate-enum-values no-empty-object-type no-explicit-any no-namespace
      no-non-null-assertion no-require-imports no-unnecessary-type-constraint no-unsafe-function-type
      no-unused-expressions no-wrapper-object-types prefer-as-const prefer-namespace-keyword`,
		function: `no-extra-non-null-assertion no-misused-new no-non-null-asserted-optional-chain no-this-alias
      await-thenable no-array-delete no-base-to-string no-confusing-void-expression no-deprecated
      no-duplicate-type-constituents no-floating-promises no-for-in-array no-implied-eval
      no-meaningless-void-operator no-misused-promises no-misused-spread no-redundant-type-constituents
      no-unnecessary-boolean-literal-compare no-unnecessary-condition no-unnecessary-template-expression
      no-unnecessary-type-arguments no-unnecessary-type-assertion no-unnecessary-type-conversion
      no-unnecessary-type-parameters no-unsafe-argument no-unsafe-assignment no-unsafe-call
      no-unsafe-class-instance-assignment no-unsafe-enum-assignment no-unsafe-enum-comparison no-unsafe-member-access
      no-unsafe-return no-unsafe-unary-minus no-useless-default-assignment only-throw-error prefer-nullish-coalescing
      prefer-optional-chain prefer-promise-reject-errors require-await restrict-plus-operands
      restrict-template-expressions return-await strict-boolean-expressions unbound-method
      use-unknown-in-catch-callback-variable`
	},
	unsafeFixes: [
		{
			names: "consistent-type-imports",
			harm: "it can erase a class that decorator metadata needs",
			evidence: "typescript-eslint/typescript-eslint#2559, #5960; biomejs/biome#10495",
			appliesTo: ({ text }) => /^[ \t]*(?:export )?@[\p{L}_$]/mu.test(text)
		},
		{
			names: "prefer-optional-chain",
			harm: "it can turn a null, false or 0 result into undefined",
			evidence: "typescript-eslint/typescript-eslint#1820, #11700, #12328"
		}
	]
};

// src/host/plugins/table/unicorn.ts
var unicorn_exports = {};
__export(unicorn_exports, {
	unicorn: () => unicorn
});
var unicorn = {
	package: "eslint-plugin-unicorn",
	versions: ">=48 <82",
	rules: [
		{
			reads: "own-file",
			names: `better-dom-traversing better-regex catch-error-name class-reference-in-static-methods comma-spacing
        comment-content consistent-arrow-return-style consistent-assert consistent-class-member-order
        consistent-compound-words consistent-conditional-object-spread consistent-date-clone consistent-destructuring
        consistent-empty-array-spread consistent-existence-index-check consistent-export-decorator-position
        consistent-function-scoping consistent-function-style consistent-json-file-read consistent-optional-chaining
        consistent-template-literal-escape consistent-tuple-labels custom-error-definition default-export-style
        dom-node-dataset empty-brace-spaces error-message escape-case explicit-length-check explicit-timer-delay
        filename-case id-match import-index import-style indent isolated-functions iteration-fallback-style
        key-name-casing logical-assignment-operators max-nested-calls name-replacements new-for-builtins
        no-abusive-eslint-disable no-accessor-recursion no-accidental-bitwise-operator no-adjacent-block-comments
        no-anonymous-default-export no-array-callback-reference no-array-concat-in-loop
        no-array-fill-with-reference-type no-array-for-each no-array-from-fill no-array-instanceof
        no-array-method-this-argument no-array-push-push no-array-reduce no-array-reverse no-array-sort
        no-asterisk-prefix-in-documentation-comments no-await-expression-member no-await-in-promise-methods
        no-barrel-files no-blob-to-file no-break-in-nested-loop no-canvas-to-image no-caught-error-message-rewrite
        no-conflicting-constraints no-confusing-array-splice no-console-spaces no-constant-zero-expression
        no-declarations-before-early-exit no-deprecated-css-features no-document-cookie no-double-comparison
        no-duplicate-css-selectors no-duplicate-font-family-names no-duplicate-if-branches
        no-duplicate-logical-operands no-duplicate-set-values no-empty-file no-empty-link-text
        no-error-property-assignment no-exports-in-scripts no-fn-reference-in-iterator no-for-loop
        no-global-object-property-assignment no-hex-escape no-immediate-mutation no-impossible-length-comparison
        no-incomplete-accessor-override no-incorrect-query-selector no-incorrect-template-string-interpolation
        no-ineffective-csp-directives no-instanceof-array no-instanceof-builtins no-invalid-argument-count
        no-invalid-fetch-options no-invalid-file-input-accept no-invalid-integrity no-invalid-media-features
        no-invalid-property-descriptor no-invalid-remove-event-listener no-invalid-response-options no-javascript-url
        no-keyword-prefix no-late-current-target-access no-leading-empty-lines no-length-as-slice-end no-lonely-if
        no-loss-of-precision no-magic-array-flat-depth no-magic-escape-sequences no-manually-wrapped-comments
        no-misrefactored-assignment no-multiple-promise-resolver-calls no-named-default no-negated-comparison
        no-negated-condition no-negation-in-equality-check no-nested-ternary no-nesting-with-mixed-specificity
        no-new-array no-new-buffer no-nonstandard-builtin-properties no-null no-object-as-default-parameter
        no-optional-chaining-on-undeclared-variable no-prevent-default-in-passive-listener no-process-exit no-reduce
        no-redundant-comparison no-redundant-nested-style-rules no-repeated-call-wrappers no-selector-as-dom-name
        no-shorthand-property-overrides no-single-promise-in-promise-methods no-static-only-class no-thenable
        no-this-assignment no-this-outside-of-class no-top-level-assignment-in-function no-top-level-side-effects
        no-two-element-array-literal-loop no-typeof-undefined no-undeclared-class-members no-unknown-css-annotations
        no-unknown-pseudo-selectors no-unnecessary-array-flat-depth no-unnecessary-array-splice-count
        no-unnecessary-await no-unnecessary-global-this no-unnecessary-nested-ternary no-unnecessary-slice-end
        no-unreadable-array-destructuring no-unreadable-iife no-unreadable-new-expression
        no-unreadable-object-destructuring no-unsafe-dom-html no-unsafe-regex no-unsafe-sqlite-interpolation
        no-unscoped-css-nesting-selector no-unused-array-method-return no-unused-properties
        no-useless-collection-argument no-useless-concat no-useless-else no-useless-error-capture-stack-trace
        no-useless-fallback-in-spread no-useless-iterator-to-array no-useless-length-check
        no-useless-promise-resolve-reject no-useless-re-export no-useless-recursion no-useless-spread
        no-useless-switch-case no-useless-undefined no-using-resource-escape no-xor-as-exponentiation
        no-zero-fractions number-literal-case numeric-separators-style operator-assignment prefer-add-event-listener
        prefer-add-event-listener-options prefer-array-find prefer-array-flat prefer-array-flat-map
        prefer-array-index-of prefer-array-last-methods prefer-array-some prefer-at prefer-bigint-literals
        prefer-blob-reading-methods prefer-block-statement-over-iife prefer-boolean-return prefer-class-fields
        prefer-classlist-toggle prefer-code-point prefer-continue prefer-dataset prefer-date-now
        prefer-default-parameters prefer-dom-node-append prefer-dom-node-dataset prefer-dom-node-html-methods
        prefer-dom-node-remove prefer-dom-node-text-content prefer-early-return prefer-error-is-error
        prefer-escaped-irregular-whitespace prefer-event-key prefer-event-target prefer-explicit-viewport-units
        prefer-exponentiation-operator prefer-export-from prefer-flat-map prefer-flat-math-min-max
        prefer-get-or-insert-computed prefer-global-number-constants prefer-global-this prefer-hoisting-branch-code
        prefer-https prefer-identifier-import-export-specifiers prefer-import-meta-properties prefer-includes
        prefer-includes-over-repeated-comparisons prefer-iterator-concat prefer-iterator-to-array
        prefer-iterator-to-array-at-end prefer-json-import prefer-json-parse-buffer prefer-keyboard-event-key
        prefer-literal-ascii prefer-location-assign prefer-logical-operator-over-ternary prefer-math-abs
        prefer-math-constants prefer-math-min-max prefer-math-trunc prefer-media-feature-range-syntax
        prefer-modern-dom-apis prefer-modern-math-apis prefer-module prefer-named-character-references
        prefer-native-coercion-functions prefer-negative-index prefer-node-append prefer-node-protocol
        prefer-node-remove prefer-number-coercion prefer-number-is-safe-integer prefer-number-properties
        prefer-object-define-properties prefer-object-destructuring-defaults prefer-object-from-entries
        prefer-object-has-own prefer-object-iterable-methods prefer-optional-catch-binding
        prefer-promise-static-methods prefer-promise-try prefer-promise-with-resolvers prefer-prototype-methods
        prefer-query-selector prefer-queue-microtask prefer-reflect-apply prefer-regexp-test prefer-replace-all
        prefer-response-static-json prefer-scoped-selector prefer-set-has prefer-set-size prefer-short-arrow-method
        prefer-short-escape-sequences prefer-simple-condition-first prefer-single-call
        prefer-single-object-destructuring prefer-single-replace prefer-split-limit prefer-spread
        prefer-starts-ends-with prefer-string-match-all prefer-string-pad-start-end prefer-string-raw
        prefer-string-repeat prefer-string-replace-all prefer-string-slice prefer-string-starts-ends-with
        prefer-string-trim-start-end prefer-structured-clone prefer-switch prefer-ternary prefer-text-content
        prefer-top-level-await prefer-trim-start-end prefer-type-error prefer-type-literal-last
        prefer-unicode-code-point-escapes prefer-url-can-parse prevent-abbreviations regex-shorthand
        relative-url-style require-array-join-separator require-css-escape require-frontmatter-fields
        require-module-attributes require-module-specifiers require-number-to-fixed-digits-argument
        require-passive-events require-post-message-target-origin require-proxy-trap-boolean-return
        require-spread-parentheses require-text-decoder-streaming single-line-block-comment-style string-content
        switch-case-braces switch-case-break-position template-indent text-encoding-identifier-case throw-new-error
        try-complexity`
		},
		{ reads: "own-file", settingsFiles: ["package.json"], names: "expiring-todo-comments" },
		{
			reads: "own-file",
			settingsFiles: ["package.json#engines", ...BROWSERSLIST],
			names: "no-unnecessary-polyfills"
		},
		{ reads: "anything", names: "no-missing-local-resource" },
		{
			reads: "types",
			versions: ">=66",
			names: `better-dom-traversing consistent-boolean-name consistent-existence-index-check custom-error-definition
        dom-node-dataset no-array-callback-reference no-array-fill-with-reference-type no-array-front-mutation
        no-array-method-this-argument no-array-reduce no-array-reverse no-array-sort no-array-sort-for-min-max
        no-array-splice no-async-iterator-callback no-async-promise-finally no-await-expression-member
        no-blob-to-file no-boolean-sort-comparator no-chained-comparison no-collection-bracket-access
        no-computed-property-existence-check no-confusing-array-splice no-confusing-array-with no-duplicate-loops
        no-for-each no-for-loop no-immediate-mutation no-invalid-boolean-attribute-value
        no-invalid-character-comparison no-invalid-dom-token no-invalid-fetch-options no-invalid-intl-options
        no-invalid-style-set-property no-invalid-temporal-arithmetic no-invalid-url-protocol-comparison
        no-invalid-well-known-symbol-methods no-late-current-target-access no-late-event-control
        no-loop-iterable-mutation no-magic-array-flat-depth no-mismatched-map-key no-named-default
        no-negated-array-predicate no-new-buffer no-non-function-verb-prefix no-null
        no-object-methods-with-collections no-return-array-push no-subtraction-comparison no-transition-all
        no-uncalled-method no-unnecessary-array-flat-depth no-unnecessary-array-flat-map
        no-unnecessary-array-splice-count no-unnecessary-boolean-comparison no-unnecessary-default-arguments
        no-unnecessary-fetch-options no-unnecessary-nested-ternary no-unnecessary-parameters no-unnecessary-slice-end
        no-unnecessary-splice no-unnecessary-string-trim no-unreadable-array-destructuring
        no-unreadable-for-of-expression no-unsafe-buffer-conversion no-unsafe-json-serialization
        no-unsafe-promise-all-settled-values no-unsafe-property-key no-unsafe-string-replacement
        no-unused-builtin-method-return no-unused-iterator-helper no-url-in-search-params no-useless-boolean-cast
        no-useless-coercion no-useless-collection-argument no-useless-compound-assignment no-useless-continue
        no-useless-delete-check no-useless-length-check no-useless-logical-operand no-useless-override
        no-useless-set-construction no-useless-spread no-useless-template-literals no-useless-undefined
        prefer-abort-signal-any prefer-abort-signal-timeout prefer-aggregate-error prefer-array-find
        prefer-array-flat prefer-array-flat-map prefer-array-from-async prefer-array-from-map prefer-array-from-range
        prefer-array-index-of prefer-array-iterable-methods prefer-array-last-methods prefer-array-slice
        prefer-array-some prefer-at prefer-await prefer-class-fields prefer-combined-guards prefer-default-parameters
        prefer-direct-iteration prefer-dispose prefer-dom-node-replace-children prefer-dom-node-text-content
        prefer-else-if prefer-export-from prefer-group-by prefer-has-check prefer-includes
        prefer-includes-over-repeated-comparisons prefer-iterable-in-constructor prefer-iterator-concat
        prefer-iterator-helpers prefer-iterator-zip prefer-keyboard-event-key prefer-logical-operator-over-ternary
        prefer-map-from-entries prefer-map-get prefer-math-abs prefer-math-min-max prefer-math-trunc
        prefer-minimal-ternary prefer-modern-dom-apis prefer-module prefer-native-coercion-functions
        prefer-number-properties prefer-object-from-entries prefer-observer-apis prefer-options-parameter
        prefer-path2d prefer-private-class-fields prefer-regexp-escape prefer-regexp-exec prefer-regexp-test
        prefer-set-methods prefer-set-size prefer-simple-sort-comparator prefer-simplified-conditions
        prefer-single-array-predicate prefer-single-call prefer-smaller-scope prefer-spread prefer-string-coercion
        prefer-string-pad-start-end prefer-string-raw prefer-string-repeat prefer-string-replace-all
        prefer-string-slice prefer-string-starts-ends-with prefer-string-trim-start-end prefer-temporal
        prefer-temporal-conversion prefer-ternary prefer-then-catch prefer-toggle-attribute prefer-top-level-await
        prefer-uint8array-base64 prefer-uint8array-hex prefer-unary-minus prefer-url-href
        prefer-url-search-parameters prefer-while-loop-condition require-array-join-separator
        require-array-sort-compare require-number-to-fixed-digits-argument require-post-message-target-origin
        throw-new-error`
		}
	],
	unsafeFixes: [
		{
			names: "no-array-for-each no-for-each",
			harm: "it takes the value for an array, but a loop over a Map gives other values than its forEach",
			evidence: "the rule's documentation; shown by a test",
			unless: "loops-over-array"
		},
		{
			names: "no-for-loop no-useless-spread prefer-array-flat prefer-set-has",
			harm: "it takes the value for an array, which one file cannot show",
			evidence: "sindresorhus/eslint-plugin-unicorn#1996; oxlint classes the last three as dangerous"
		},
		{
			names: "prefer-dom-node-append prefer-dom-node-remove prefer-query-selector",
			harm: "it takes the value for a node of a browser's DOM, and can turn a live list into a fixed one",
			evidence: "Biome classes prefer-query-selector as unsafe"
		},
		{
			names: "no-useless-undefined",
			harm: "it changes how many arguments a call passes",
			evidence: "sindresorhus/eslint-plugin-unicorn#760"
		},
		{
			names: "prefer-at prefer-spread",
			harm: "it takes the value for an array, and can change its type",
			evidence: "coreui/coreui-react#463"
		}
	]
};

// src/host/plugins/table/vue.ts
var vue_exports = {};
__export(vue_exports, {
	vue: () => vue
});
var vue = {
	package: "eslint-plugin-vue",
	versions: ">=9 <11",
	rules: [
		{
			reads: "own-file",
			names: `attribute-hyphenation attributes-order block-lang block-order block-tag-newline comment-directive
        component-api-style component-name-in-template-casing component-options-name-casing component-tags-order
        enforce-style-attribute first-attribute-linebreak html-button-has-type html-closing-bracket-newline
        html-closing-bracket-spacing html-comment-content-newline html-comment-content-spacing html-comment-indent
        html-end-tags html-indent html-quotes html-self-closing jsx-uses-vars match-component-import-name
        max-attributes-per-line max-len max-lines-per-block max-template-depth multiline-html-element-content-newline
        mustache-interpolation-spacing new-line-between-multi-line-property next-tick-style
        no-arrow-functions-in-watch no-bare-strings-in-template no-child-content no-computed-properties-in-data
        no-content-outside-block no-custom-modifiers-on-v-model no-deprecated-data-object-declaration
        no-deprecated-destroyed-lifecycle no-deprecated-dollar-listeners-api no-deprecated-dollar-scopedslots-api
        no-deprecated-events-api no-deprecated-filter no-deprecated-functional-template no-deprecated-html-element-is
        no-deprecated-html-elements no-deprecated-inline-template no-deprecated-model-definition
        no-deprecated-props-default-this no-deprecated-router-link-tag-prop no-deprecated-scope-attribute
        no-deprecated-slot-attribute no-deprecated-slot-scope-attribute no-deprecated-v-bind-sync no-deprecated-v-is
        no-deprecated-v-on-native-modifier no-deprecated-v-on-number-modifiers no-deprecated-vue-config-keycodes
        no-dupe-v-else-if no-duplicate-attributes no-duplicate-class-names no-empty-component-block
        no-expose-after-await no-import-compiler-macros no-invalid-model-keys no-irregular-whitespace
        no-lifecycle-after-await no-literals-in-template no-lone-template no-multi-spaces
        no-multiple-objects-in-class no-multiple-slot-args no-multiple-template-root no-negated-v-if-condition
        no-parsing-error no-potential-component-option-typo no-ref-object-destructure no-ref-object-reactivity-loss
        no-restricted-block no-restricted-class no-restricted-custom-event no-restricted-html-elements
        no-restricted-static-attribute no-restricted-v-bind no-restricted-v-on no-root-v-if no-shared-component-data
        no-spaces-around-equal-signs-in-attribute no-static-inline-styles no-template-key no-template-target-blank
        no-textarea-mustache no-this-in-before-route-enter no-undef-directives no-unused-components no-unused-refs
        no-unused-vars no-use-computed-property-like-method no-use-v-else-with-v-for no-use-v-if-with-v-for
        no-useless-mustaches no-useless-template-attributes no-useless-v-bind no-v-for-template-key
        no-v-for-template-key-on-child no-v-html no-v-model-argument no-v-text no-v-text-v-html-on-component
        no-watch-after-await one-component-per-file padding-line-between-blocks padding-line-between-tags
        prefer-import-from-vue prefer-separate-static-class prefer-true-attribute-shorthand prefer-v-model
        require-component-is require-default-export require-direct-export require-expose require-slots-as-functions
        require-toggle-inside-transition require-typed-ref require-v-for-key restricted-component-names script-indent
        script-setup-uses-vars singleline-html-element-content-newline slot-name-casing sort-keys
        static-class-names-order this-in-template use-v-on-exact v-bind-style v-for-delimiter-style v-if-else-key
        v-on-event-hyphenation v-on-function-call v-on-style v-slot-style valid-attribute-name valid-model-definition
        valid-next-tick valid-template-root valid-v-bind valid-v-bind-sync valid-v-cloak valid-v-else valid-v-else-if
        valid-v-for valid-v-html valid-v-if valid-v-is valid-v-memo valid-v-model valid-v-on valid-v-once valid-v-pre
        valid-v-show valid-v-slot valid-v-text`
		},
		{
			reads: "types",
			names: `array-bracket-newline array-bracket-spacing array-element-newline arrow-spacing block-spacing
        brace-style camelcase comma-dangle comma-spacing comma-style component-definition-name-casing
        custom-event-name-casing define-emits-declaration define-macros-order define-props-declaration
        define-props-destructuring dot-location dot-notation eqeqeq func-call-spacing key-spacing keyword-spacing
        match-component-file-name max-props multi-word-component-names multiline-ternary
        no-async-in-computed-properties no-boolean-default no-console no-constant-condition no-define-model-default
        no-deprecated-delete-set no-dupe-keys no-duplicate-attr-inheritance no-empty-pattern
        no-export-in-script-setup no-extra-parens no-implicit-coercion no-loss-of-precision no-mutating-props
        no-negated-condition no-props-shadow no-ref-as-operand no-required-prop-with-default
        no-reserved-component-names no-reserved-keys no-reserved-props no-restricted-call-after-await
        no-restricted-component-names no-restricted-component-options no-restricted-props no-restricted-syntax
        no-setup-props-destructure no-setup-props-reactivity-loss no-shadow-native-events
        no-side-effects-in-computed-properties no-sparse-arrays no-template-shadow no-undef-components
        no-undef-properties no-unsupported-features no-unused-emit-declarations no-unused-properties
        no-useless-concat object-curly-newline object-curly-spacing object-property-newline object-shorthand
        operator-linebreak order-in-components padding-lines-in-component-definition prefer-define-options
        prefer-prop-type-boolean-first prefer-single-event-payload prefer-template prefer-use-template-ref
        prop-name-casing quote-props require-default-prop require-emit-validator require-explicit-emits
        require-explicit-slots require-macro-variable-name require-name-property require-prop-comment
        require-prop-type-constructor require-prop-types require-render-return require-typed-object-prop
        require-valid-default-prop return-in-computed-property return-in-emits-validator space-in-parens
        space-infix-ops space-unary-ops template-curly-spacing v-on-handler-style valid-define-emits
        valid-define-options valid-define-props`
		}
	],
	leaveTraces: "comment-directive jsx-uses-vars script-setup-uses-vars"
};

// src/host/plugins/table/index.ts
var FAMILIES = [
	eslint_exports,
	eslint_react_exports,
	imports_exports,
	jsdoc_exports,
	language_exports,
	node_exports,
	react_exports,
	sonarjs_exports,
	style_exports,
	svelte_exports,
	tailwind_exports,
	testing_exports,
	typescript_exports,
	unicorn_exports,
	vue_exports
];
var TABLE = [...FAMILIES.flatMap((family) => Object.values(family)), ...tools];
var byPackage = new Map(TABLE.map((entry) => [entry.package, entry]));
var entryOf = (name) => byPackage.get(name);

// src/host/plugins/known-release.ts
var unsafeFixesIn = (entries) => new Map(
	entries.flatMap(({ unsafeFixes = [] }) => unsafeFixes).flatMap((row) => namesIn(row.names).map((name) => [name, row]))
);
function readEntry(entry, version) {
	const isIn = (range = "*") => (0, import_satisfies.default)(version, range, { includePrerelease: true });
	const isVerified = entry.versions !== void 0 && isIn(entry.versions);
	const { rules = [], reach, caches } = isVerified ? entry : {};
	const groups = rules.filter(({ versions }) => !versions || isIn(versions));
	const reaches = reach && isIn(reach.versions) ? ["node", "function"] : [];
	const isPatched = caches !== void 0 && isIn(caches.versions);
	return {
		keepsState: !isVerified,
		role: entry.role,
		caches: isPatched ? caches.patch : void 0,
		groups: new Map(groups.flatMap((group) => namesIn(group.names).map((name) => [name, group]))),
		reaches: new Map(reaches.flatMap((each) => namesIn(reach[each]).map((name) => [name, each]))),
		leavingTraces: new Set(namesIn(entry.leaveTraces)),
		keepingState: new Set(
			[entry.keepState, isPatched ? "" : caches?.otherwiseKeepState].flatMap((each) => namesIn(each))
		),
		unsafeFixes: unsafeFixesIn([entry])
	};
}
var releases = /* @__PURE__ */ new Map();
function knownPackage(name, version) {
	const entry = entryOf(name);
	const key = `${name}@${version}`;
	if (entry && !releases.has(key)) releases.set(key, readEntry(entry, version));
	return releases.get(key);
}
var unsafeFixesOfPlugins;
function unsafeFixNamed(name) {
	return (unsafeFixesOfPlugins ??= unsafeFixesIn(TABLE.filter((entry) => entry.package !== "eslint"))).get(name);
}

// src/host/plugins/proof/prove-own-file.ts
var import_node_fs2 = require("node:fs");
var import_engine3 = __onFirstUse(() => import_engine3 = require("./engine.js"));

// src/host/plugins/loaded-packages.ts
var import_node_fs = require("node:fs");
var import_node_module = require("node:module");
var import_node_path = __toESM(require("node:path"));
var PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)(?=[\\/])/;
var LoadedPackage = class {
	constructor(folder, folderName) {
		this.folder = folder;
		this.folderName = folderName;
	}
	folder;
	folderName;
	#files = [];
	#manifest;
	add(file) {
		this.#files.push(file);
	}
	get release() {
		const { name, version } = this.#manifest ??= readManifest(this.folder);
		return typeof name === "string" && typeof version === "string" ? { name, version, folder: this.folder } : void 0;
	}
	/** The values that its loaded modules export under a name, themselves or in a `default` or `plugin` export. */
	exported(name) {
		const values = /* @__PURE__ */ new Set();
		let needsEsModule = true;
		for (const file of this.#files) {
			const cached = require.cache[file];
			const isAsked = !cached && needsEsModule && this.#isEsModule(file);
			const exports2 = isAsked ? requireLoaded(file) : cached?.loaded && cached.exports;
			const value = memberOf(exports2, name);
			if (!value) continue;
			values.add(value);
			if (isAsked) needsEsModule = false;
		}
		return values;
	}
	#isEsModule(file) {
		return file.endsWith(".mjs") || file.endsWith(".js") && this.release !== void 0 && this.#manifest.type === "module";
	}
};
function readManifest(folder) {
	try {
		return Object(JSON.parse((0, import_node_fs.readFileSync)(import_node_path.default.join(folder, "package.json"), "utf8")));
	} catch {
		return {};
	}
}
function requireLoaded(file) {
	try {
		return (0, import_node_module.createRequire)(file)(file);
	} catch {
		return void 0;
	}
}
function memberOf(exports2, name) {
	try {
		const all = Object(exports2);
		return all.default?.[name] ?? all[name] ?? all.plugin?.[name];
	} catch {
		return void 0;
	}
}
var byFolder = /* @__PURE__ */ new Map();
var seenFiles = /* @__PURE__ */ new Set();
function noteLoadedModule(file) {
	if (seenFiles.has(file)) return;
	seenFiles.add(file);
	const [folder, folderName] = PACKAGE_FOLDER.exec(file) ?? [];
	if (folder === void 0) return;
	if (!byFolder.has(folder)) byFolder.set(folder, new LoadedPackage(folder, folderName.replace("\\", "/")));
	byFolder.get(folder).add(file);
}
function noteRequiredModules() {
	for (const file of Object.keys(require.cache)) noteLoadedModule(file);
}
function loadedFiles() {
	noteRequiredModules();
	return [...seenFiles];
}
function loadedPackages() {
	noteRequiredModules();
	return [...byFolder.values()];
}

// src/host/plugins/proof/self-contained.ts
var import_engine2 = __onFirstUse(() => import_engine2 = require("./engine.js"));

// src/host/plugins/proof/module-constants.ts
var import_engine = __onFirstUse(() => import_engine = require("./engine.js"));

// src/host/plugins/proof/syntax.ts
function keyOf(node2) {
	const key = node2.type === "Property" ? node2.key : node2.property;
	if (key.type === "Literal") return String(key.value);
	return !node2.computed && key.type === "Identifier" ? key.name : void 0;
}
function memberOn(node2) {
	const { parent } = node2;
	return parent.type === "MemberExpression" && parent.object === node2 ? parent : void 0;
}
function isCalled(node2) {
	const { parent } = node2;
	if (parent.type === "ChainExpression") return isCalled(parent);
	if (parent.type === "TaggedTemplateExpression") return parent.tag === node2;
	return (parent.type === "CallExpression" || parent.type === "NewExpression") && parent.callee === node2;
}
function isChanged(node2) {
	const { parent } = node2;
	switch (parent.type) {
		case "AssignmentExpression":
		case "AssignmentPattern":
		case "ForInStatement":
		case "ForOfStatement":
			return parent.left === node2;
		case "UpdateExpression":
		case "ArrayPattern":
		case "RestElement":
			return true;
		case "Property":
			return parent.value === node2 && parent.parent.type === "ObjectPattern";
		case "UnaryExpression":
			return parent.operator === "delete";
		default:
			return parent.type === "ChainExpression" && isChanged(parent);
	}
}

// src/host/plugins/proof/module-constants.ts
var PATH_MODULE = /^(?:node:)?path(?:\/posix)?$/;
var READING_METHODS = /* @__PURE__ */ new Set(["has", "includes", "indexOf", "join", "every", "filter", "find", "map", "some"]);
function isImmutable(node2) {
	if (node2?.type === "TemplateLiteral") return node2.expressions.length === 0;
	if (node2?.type === "UnaryExpression") return isImmutable(node2.argument);
	return node2?.type === "Literal" && !("regex" in node2 && /[gy]/.test(node2.regex.flags));
}
function isTable(node2, isGlobal) {
	if (node2.type === "ArrayExpression") return node2.elements.every(isImmutable);
	if (node2.type === "ObjectExpression") {
		return node2.properties.every((each) => each.type === "Property" && isImmutable(each.value));
	}
	const isSet = node2.type === "NewExpression" && isGlobal(node2.callee, "Set");
	return isSet && node2.arguments.every((list) => list.type === "ArrayExpression" && isTable(list, isGlobal));
}
function onlyReads(use) {
	const member = memberOn(use);
	if (member) return isCalled(member) ? READING_METHODS.has(keyOf(member) ?? "") : !isChanged(member);
	return use.parent.type === "SpreadElement" || use.parent.type === "ForOfStatement" && use.parent.right === use;
}
function requiresPath(node2, isGlobal) {
	if (node2.type !== "CallExpression" || !isGlobal(node2.callee, "require")) return false;
	const [request] = node2.arguments;
	return request?.type === "Literal" && PATH_MODULE.test(String(request.value));
}
function constantIn(variable, isGlobal) {
	const { defs, references } = variable;
	if (defs.length !== 1 || references.filter((use) => use.isWrite()).some((use) => !use.init)) return false;
	const [{ node: node2, name, parent }] = defs;
	if (parent?.type === "ImportDeclaration") return PATH_MODULE.test(String(parent.source.value));
	const value = node2.type === "VariableDeclarator" ? node2.init : node2;
	if (!value) return false;
	if (requiresPath(value, isGlobal)) return true;
	if (node2.type === "VariableDeclarator" && node2.id !== name) return false;
	const uses = references.filter((use) => !use.init).map((use) => use.identifier);
	if ((0, import_engine.isFunction)(value)) return !uses.some(memberOn) && value;
	const isExported = parent?.parent.type === "ExportNamedDeclaration";
	return isImmutable(value) || isTable(value, isGlobal) && !isExported && uses.every(onlyReads);
}

// src/host/plugins/proof/self-contained.ts
var words = (list) => new Set(list.split(/\s+/));
var PURE_GLOBALS = words(`undefined NaN Infinity Array Boolean Error JSON Map Math Number RegExp Set String TypeError
  WeakMap WeakSet isNaN parseFloat parseInt`);
var OBJECT_FUNCTIONS = words("keys hasOwn");
var COLLECTIONS = words("Map Set WeakMap WeakSet");
var FORBIDDEN_KEYS = words(`parserServices settings languageOptions parserOptions eslintUsed random constructor
  prototype __proto__ __defineGetter__ __defineSetter__ caller call apply bind`);
var CHANGING_METHODS = words(
	"add clear compile copyWithin delete fill pop push reverse set shift sort splice unshift"
);
var FORBIDDEN_NODES = words(`ThisExpression Super ClassDeclaration ClassExpression ImportExpression MetaProperty
  WithStatement`);
var ModuleProof = class {
	/** All nodes, each before those inside it. */
	#nodes;
	#variables = /* @__PURE__ */ new Map();
	constructor({ ast, visitorKeys, scopeManager }) {
		this.#nodes = [ast];
		for (const parent of this.#nodes) {
			const children = (visitorKeys[parent.type] ?? []).flatMap((key) => Reflect.get(parent, key) ?? []);
			for (const child of children) if (child) this.#nodes.push(Object.assign(child, { parent }));
		}
		for (const { identifier, resolved } of scopeManager.scopes.flatMap(({ references }) => references)) {
			this.#variables.set(identifier, resolved?.defs.length ? resolved : null);
		}
	}
	#isGlobal = (node2, name) => node2.type === "Identifier" && node2.name === name && this.#variables.get(node2) === null;
	/** Checks the function whose text ends at an offset, and all those of the module that it calls. */
	holdsForFunctionEndingAt(end, length) {
		const nodes = this.#nodes;
		if (nodes.some((node2) => this.#isGlobal(node2, "eval"))) return false;
		const first = nodes.find((node2) => (0, import_engine2.isFunction)(node2) && node2.range[1] === end && node2.range[0] >= end - length);
		const functions = new Set(first && [first]);
		for (const owner of functions) {
			for (const node2 of nodes.filter((each) => contains(owner, each))) {
				const verdict = this.#check(node2, owner);
				if (!verdict) return false;
				if (verdict !== true) functions.add(verdict);
			}
		}
		return functions.size > 0;
	}
	/** Whether the node is harmless, or the function that it depends on. */
	#check(node2, owner) {
		if (FORBIDDEN_NODES.has(node2.type) || (0, import_engine2.isFunction)(node2) && Reflect.get(node2, "async")) return false;
		if (node2.type === "Identifier") return !this.#variables.has(node2) || this.#checkUse(node2, owner);
		if (node2.type === "MemberExpression") return this.#checkMember(node2, owner);
		if (node2.type !== "Property" || node2.parent.type !== "ObjectPattern") return true;
		const key = keyOf(node2);
		return key !== void 0 && !FORBIDDEN_KEYS.has(key);
	}
	#checkUse(use, owner) {
		const variable = this.#variables.get(use);
		if (variable && isInside(variable, owner)) return true;
		if (isChanged(use)) return false;
		if (variable) return isAtTop(variable) && constantIn(variable, this.#isGlobal);
		const member = memberOn(use);
		if (member && !isCalled(member)) return false;
		return use.name === "Object" ? !!member && OBJECT_FUNCTIONS.has(keyOf(member) ?? "") : PURE_GLOBALS.has(use.name);
	}
	/** Only what this run of the rule has made may be changed, so nothing is left for the next file to find. */
	#checkMember(member, owner) {
		const key = keyOf(member);
		if (key !== void 0 && FORBIDDEN_KEYS.has(key)) return false;
		if (this.#isOwnObject(member.object, owner)) return true;
		if (isChanged(member) || isCalled(member) && (key === void 0 || CHANGING_METHODS.has(key))) return false;
		if (key !== void 0 || this.#isNumber(member.property, owner)) return true;
		const variable = this.#variables.get(member.object);
		return !!variable && !isInside(variable, owner) && constantIn(variable, this.#isGlobal) === true;
	}
	#isOwnObject(node2, owner) {
		const isNew = (value) => value.type === "ArrayExpression" || value.type === "ObjectExpression" && value.properties.every(({ type }) => type === "Property") || value.type === "NewExpression" && [...COLLECTIONS].some((name) => this.#isGlobal(value.callee, name));
		return isNew(node2) || this.#onlyHolds(node2, owner, isNew);
	}
	#isNumber(node2, owner) {
		if (node2.type === "BinaryExpression" && node2.operator === "+") {
			return this.#isNumber(node2.left, owner) && this.#isNumber(node2.right, owner);
		}
		const isPlainNumber = (value) => value.type === "UpdateExpression" || value.type === "Literal" && typeof value.value === "number" || value.type === "BinaryExpression" && value.operator === "-";
		return isPlainNumber(node2) || this.#onlyHolds(node2, owner, isPlainNumber);
	}
	/** Whether the node is a variable of the function, and each value that it is given passes the test. */
	#onlyHolds(node2, owner, test) {
		const variable = this.#variables.get(node2);
		if (!variable || !isInside(variable, owner) || variable.defs.some(({ type }) => type !== "Variable")) return false;
		const writes = variable.references.filter((use) => use.isWrite());
		return writes.every(({ identifier: { parent } }) => {
			if (parent.type === "VariableDeclarator") return !!parent.init && test(parent.init);
			return test(parent.type === "AssignmentExpression" && parent.operator === "=" ? parent.right : parent);
		});
	}
};
var contains = ({ range: outer }, { range }) => range[0] >= outer[0] && range[1] <= outer[1];
var isAtTop = ({ scope }) => scope.block.type === "Program";
var isInside = (variable, owner) => !variable.scope.functionExpressionScope && !isAtTop(variable) && contains(owner, variable.scope.block);

// src/host/plugins/proof/prove-own-file.ts
var MAY_HOLD_RULES = /^(?:(?!.*[\\/]node_modules[\\/])|.*node_modules[\\/](?:@[^\\/]+[\\/])?eslint-plugin(?!.*node_modules)).*\.[cm]?js$/;
var MAX_LENGTH = 2e5;
var texts = /* @__PURE__ */ new Map();
function textOf(file) {
	if (!texts.has(file)) {
		try {
			texts.set(file, (0, import_node_fs2.readFileSync)(file, "utf8").replace(/^\uFEFF/, ""));
		} catch {
			texts.set(file, "");
		}
	}
	return texts.get(file);
}
var proofs = /* @__PURE__ */ new Map();
function proofFor(text) {
	if (text.length > MAX_LENGTH) return void 0;
	if (!proofs.has(text)) {
		const config = {
			dialect: { major: 10 },
			// CommonJS parses as a module too, unless it has what strict mode forbids. Then nothing is proven.
			languageOptions: { sourceType: "module" },
			linterOptions: { allowInlineConfig: false },
			settings: {},
			rules: /* @__PURE__ */ new Map(),
			findRule: () => void 0
		};
		const parsed = (0, import_engine3.parseText)(text, config, { filename: "rule.js" });
		proofs.set(text, "sourceCode" in parsed ? new ModuleProof(parsed.sourceCode) : void 0);
	}
	return proofs.get(text);
}
function isSelfContained(create) {
	const source = Function.prototype.toString.call(create);
	let isFound = false;
	for (const text of loadedFiles().filter((file) => MAY_HOLD_RULES.test(file)).map(textOf)) {
		for (let start = text.indexOf(source); start >= 0; start = text.indexOf(source, start + 1)) {
			if (!proofFor(text)?.holdsForFunctionEndingAt(start + source.length, source.length)) return false;
			isFound = true;
		}
	}
	return isFound;
}
function isPlainData(value) {
	if (typeof value !== "object" || value === null) return typeof value !== "function";
	if (!Array.isArray(value) && ![Object.prototype, null].includes(Object.getPrototypeOf(value))) return false;
	return Object.values(Object.getOwnPropertyDescriptors(value)).every((each) => !each.get && isPlainData(each.value));
}
var verdicts = /* @__PURE__ */ new WeakMap();
function provesOwnFile({ create }, options) {
	if (!verdicts.has(create)) verdicts.set(create, isSelfContained(create));
	return verdicts.get(create) && isPlainData(options);
}

// src/host/plugins/describe-rule.ts
var traitsOfUnknownRule = (module2) => ({
	reads: "anything",
	keepsState: true,
	provesOwnFile: (options) => provesOwnFile(module2, options)
});
function traitsOfPluginRule(nameInConfig, module2, origin) {
	const known = origin && knownPackage(origin.release.name, origin.release.version);
	if (!known) return { ...traitsOfUnknownRule(module2), unsafeFix: unsafeFixNamed(nameInConfig) };
	const { name, release, isWrapped } = origin;
	const cautions = { package: release, unsafeFix: known.unsafeFixes.get(name) };
	const group = known.groups.get(name);
	if (!group || isWrapped) return { ...traitsOfUnknownRule(module2), ...cautions };
	const reach = known.reaches.get(name);
	return {
		...cautions,
		reads: group.reads,
		settingsFiles: group.settingsFiles,
		keepsState: known.keepingState.has(name),
		leavesNoTrace: !known.leavingTraces.has(name),
		reach: reach && (() => reach)
	};
}
var readsArrows = (more) => more?.avoidExplicitReturnArrows;
function traitsOfCoreRule(name, version = "") {
	const { reaches, unsafeFixes } = knownPackage("eslint", version);
	const reach = reaches.get(name);
	return {
		isCore: true,
		reads: "own-file",
		keepsState: false,
		leavesNoTrace: true,
		unsafeFix: unsafeFixes.get(name),
		reach: reach && (([, more]) => readsArrows(more) ? "file" : reach)
	};
}

// src/host/plugins/rule-origin.ts
var import_node_path2 = __toESM(require("node:path"));
var createOf = (rule) => typeof rule === "function" ? rule : rule.create;
var sharesMeta = ({ meta }, other) => meta !== void 0 && (meta === other.meta || meta.docs !== void 0 && meta.docs === other.meta?.docs);
var loadedNames = (rules) => Object.keys(rules).filter((name) => "value" in Object.getOwnPropertyDescriptor(rules, name));
var isPlugin = (name) => name.includes("eslint-plugin") && entryOf(name) !== void 0;
function pluginsIn(packages) {
	return packages.flatMap((loaded) => {
		const { release } = loaded;
		if (!release || !isPlugin(release.name)) return [];
		return Array.from(loaded.exported("rules"), (rules) => ({ release, rules }));
	});
}
var RuleOrigins = class {
	#packages = loadedPackages();
	#usual = pluginsIn(this.#packages.filter(({ folderName }) => isPlugin(folderName)));
	#aliased;
	/** The origin of `rules[name]`, where `rules` are those of a plugin in a config. */
	find(rules, name) {
		const whole = this.#usual.find((plugin) => plugin.rules === rules);
		if (whole) return { release: whole.release, name, isWrapped: false };
		const aliased = () => pluginsIn(this.#packages.filter(({ folderName }) => !isPlugin(folderName)));
		const rule = rules[name];
		return this.#findIn(this.#usual, rule, name) ?? this.#findIn(this.#aliased ??= aliased(), rule, name);
	}
	#findIn(plugins, rule, nameInConfig) {
		const likelyNames = [nameInConfig, import_node_path2.default.posix.parse(String(rule.meta?.docs?.url)).name];
		for (const namesOf of [() => likelyNames, loadedNames]) {
			for (const { release, rules } of plugins) {
				for (const name of namesOf(rules)) {
					const original = Object.hasOwn(rules, name) && rules[name];
					const isRelated = original && (createOf(original) === createOf(rule) || sharesMeta(original, rule));
					if (isRelated) return { release, name, isWrapped: !this.#runsAs(rule, original) };
				}
			}
		}
		return void 0;
	}
	#runsAs(rule, original) {
		if (createOf(rule) === createOf(original)) return true;
		return this.#packages.filter(({ folderName }) => folderName === "@eslint/compat").flatMap((compat2) => [...compat2.exported("fixupRule")]).some((fixupRule) => createOf(original) && fixupRule(original).create === rule.create);
	}
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
	RuleOrigins,
	knownPackage,
	noteLoadedModule,
	traitsOfCoreRule,
	traitsOfPluginRule,
	traitsOfUnknownRule
});
function __onFirstUse(load) {
	return new Proxy({}, { get: (_, name) => load()[name] });
}

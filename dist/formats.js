"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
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

// src/formats/findings.ts
function asItStands(file) {
  if (!file.fixed || !file.fix?.groups.length) return { ...file, fixed: false };
  const edits = file.fix.groups.flatMap((group) => group.edits);
  return {
    ...file,
    bytes: (0, import_text2.editBytes)(file.bytes, edits),
    text: (0, import_text2.applyEdits)(file.text, edits),
    findings: file.fix.remaining,
    fix: void 0
  };
}
function filesWithFindings({ files, unchecked }) {
  return [...files.map(asItStands).filter(({ findings }) => findings.length > 0), ...unchecked.map(asFailedFile)];
}
function asFailedFile({ path: path3, reason, remedy }) {
  const message = `${NOT_CHECKED}${reason}. ${remedy}`;
  const findings = [{ ruleId: null, fatal: true, severity: 2, message, line: 1, column: 1 }];
  return { path: path3, bytes: new Uint8Array(), text: "", findings, suppressed: [] };
}
function ruleIdOf({ ruleId, fatal, message }) {
  if (ruleId !== null) return ruleId;
  if (message.startsWith(NOT_CHECKED)) return "hunklint/not-checked";
  return fatal ? "hunklint/parse-error" : "hunklint/directive";
}
function needsJudgement({ heldBack }) {
  return heldBack?.code === "unsafe" || heldBack?.code === "outside-change";
}
function isFixable({ fix, heldBack }) {
  return fix !== void 0 && !heldBack;
}
function coveredSpan(text, places, finding) {
  const [start, end] = places.spanOf(finding);
  if (places.gitLines.lineAt(end) === places.linesOf(finding).end) return [start, end];
  return [start, Math.max(start, end - (text[end - 2] === "\r" ? 2 : 1))];
}
var import_text2, NOT_CHECKED;
var init_findings = __esm({
  "src/formats/findings.ts"() {
    "use strict";
    import_text2 = require("./text.js");
    NOT_CHECKED = "Not checked: ";
  }
});

// node_modules/string-width/node_modules/ansi-regex/index.js
function ansiRegex({ onlyFirst = false } = {}) {
  return new RegExp(pattern, onlyFirst ? void 0 : "g");
}
var ST, stringControls, osc, controlString, linuxPalette, csi, escape, pattern;
var init_ansi_regex = __esm({
  "node_modules/string-width/node_modules/ansi-regex/index.js"() {
    ST = String.raw`(?:\u001B\u005C|\u009C)`;
    stringControls = String.raw`\u0018\u001A\u001B\u0080-\u009F`;
    osc = String.raw`(?:\u001B\]|\u009D)[^\u0007${stringControls}]*(?:\u0007|${ST})`;
    controlString = String.raw`(?:\u001B[PX^_k]|[\u0090\u0098\u009E\u009F])[^${stringControls}]*${ST}`;
    linuxPalette = String.raw`\u001B\](?:P[\dA-Fa-f]{7}|R)(?:\u0007|${ST})?`;
    csi = String.raw`(?:\u001B\[|\u009B)[\u0030-\u003F]*[\u0020-\u002F]*[\u0040-\u007E]`;
    escape = String.raw`\u001B(?:[\u0020-\u002F]+[\u0030-\u007E]|[\dA-PR-TZcf-oq-uy=><~|}])`;
    pattern = `${linuxPalette}|${osc}|${controlString}|${csi}|${escape}`;
  }
});

// node_modules/string-width/node_modules/strip-ansi/index.js
function stripAnsi(string) {
  if (typeof string !== "string") {
    throw new TypeError(`Expected a \`string\`, got \`${typeof string}\``);
  }
  if (!string.includes("\x1B") && !string.includes("\x9B")) {
    return string;
  }
  return string.replace(regex, "");
}
var regex;
var init_strip_ansi = __esm({
  "node_modules/string-width/node_modules/strip-ansi/index.js"() {
    init_ansi_regex();
    regex = ansiRegex();
  }
});

// node_modules/get-east-asian-width/lookup-data.js
var ambiguousMinimalCodePoint, ambiguousMaximumCodePoint, ambiguousRanges, fullwidthMinimalCodePoint, fullwidthMaximumCodePoint, fullwidthRanges, wideMinimalCodePoint, wideMaximumCodePoint, wideRanges;
var init_lookup_data = __esm({
  "node_modules/get-east-asian-width/lookup-data.js"() {
    ambiguousMinimalCodePoint = 161;
    ambiguousMaximumCodePoint = 1114109;
    ambiguousRanges = [161, 161, 164, 164, 167, 168, 170, 170, 173, 174, 176, 180, 182, 186, 188, 191, 198, 198, 208, 208, 215, 216, 222, 225, 230, 230, 232, 234, 236, 237, 240, 240, 242, 243, 247, 250, 252, 252, 254, 254, 257, 257, 273, 273, 275, 275, 283, 283, 294, 295, 299, 299, 305, 307, 312, 312, 319, 322, 324, 324, 328, 331, 333, 333, 338, 339, 358, 359, 363, 363, 462, 462, 464, 464, 466, 466, 468, 468, 470, 470, 472, 472, 474, 474, 476, 476, 593, 593, 609, 609, 708, 708, 711, 711, 713, 715, 717, 717, 720, 720, 728, 731, 733, 733, 735, 735, 768, 879, 913, 929, 931, 937, 945, 961, 963, 969, 1025, 1025, 1040, 1103, 1105, 1105, 8208, 8208, 8211, 8214, 8216, 8217, 8220, 8221, 8224, 8226, 8228, 8231, 8240, 8240, 8242, 8243, 8245, 8245, 8251, 8251, 8254, 8254, 8308, 8308, 8319, 8319, 8321, 8324, 8364, 8364, 8451, 8451, 8453, 8453, 8457, 8457, 8467, 8467, 8470, 8470, 8481, 8482, 8486, 8486, 8491, 8491, 8531, 8532, 8539, 8542, 8544, 8555, 8560, 8569, 8585, 8585, 8592, 8601, 8632, 8633, 8658, 8658, 8660, 8660, 8679, 8679, 8704, 8704, 8706, 8707, 8711, 8712, 8715, 8715, 8719, 8719, 8721, 8721, 8725, 8725, 8730, 8730, 8733, 8736, 8739, 8739, 8741, 8741, 8743, 8748, 8750, 8750, 8756, 8759, 8764, 8765, 8776, 8776, 8780, 8780, 8786, 8786, 8800, 8801, 8804, 8807, 8810, 8811, 8814, 8815, 8834, 8835, 8838, 8839, 8853, 8853, 8857, 8857, 8869, 8869, 8895, 8895, 8978, 8978, 9312, 9449, 9451, 9547, 9552, 9587, 9600, 9615, 9618, 9621, 9632, 9633, 9635, 9641, 9650, 9651, 9654, 9655, 9660, 9661, 9664, 9665, 9670, 9672, 9675, 9675, 9678, 9681, 9698, 9701, 9711, 9711, 9733, 9734, 9737, 9737, 9742, 9743, 9756, 9756, 9758, 9758, 9792, 9792, 9794, 9794, 9824, 9825, 9827, 9829, 9831, 9834, 9836, 9837, 9839, 9839, 9886, 9887, 9919, 9919, 9926, 9933, 9935, 9939, 9941, 9953, 9955, 9955, 9960, 9961, 9963, 9969, 9972, 9972, 9974, 9977, 9979, 9980, 9982, 9983, 10045, 10045, 10102, 10111, 11094, 11097, 12872, 12879, 57344, 63743, 65024, 65039, 65533, 65533, 127232, 127242, 127248, 127277, 127280, 127337, 127344, 127373, 127375, 127376, 127387, 127404, 917760, 917999, 983040, 1048573, 1048576, 1114109];
    fullwidthMinimalCodePoint = 12288;
    fullwidthMaximumCodePoint = 65510;
    fullwidthRanges = [12288, 12288, 65281, 65376, 65504, 65510];
    wideMinimalCodePoint = 4352;
    wideMaximumCodePoint = 262141;
    wideRanges = [4352, 4447, 8986, 8987, 9001, 9002, 9193, 9196, 9200, 9200, 9203, 9203, 9725, 9726, 9748, 9749, 9776, 9783, 9800, 9811, 9855, 9855, 9866, 9871, 9875, 9875, 9889, 9889, 9898, 9899, 9917, 9918, 9924, 9925, 9934, 9934, 9940, 9940, 9962, 9962, 9970, 9971, 9973, 9973, 9978, 9978, 9981, 9981, 9989, 9989, 9994, 9995, 10024, 10024, 10060, 10060, 10062, 10062, 10067, 10069, 10071, 10071, 10133, 10135, 10160, 10160, 10175, 10175, 11035, 11036, 11088, 11088, 11093, 11093, 11904, 11929, 11931, 12019, 12032, 12245, 12272, 12287, 12289, 12350, 12353, 12438, 12441, 12543, 12549, 12591, 12593, 12686, 12688, 12773, 12783, 12830, 12832, 12871, 12880, 42124, 42128, 42182, 43360, 43388, 44032, 55203, 63744, 64255, 65040, 65049, 65072, 65106, 65108, 65126, 65128, 65131, 94176, 94180, 94192, 94198, 94208, 101594, 101631, 101664, 101760, 101874, 101888, 102801, 102816, 102866, 110576, 110579, 110581, 110587, 110589, 110590, 110592, 110888, 110898, 110898, 110928, 110930, 110933, 110933, 110948, 110952, 110960, 111355, 119552, 119638, 119648, 119670, 126980, 126980, 127183, 127183, 127374, 127374, 127377, 127386, 127406, 127406, 127488, 127490, 127504, 127547, 127552, 127560, 127568, 127569, 127584, 127589, 127744, 127776, 127789, 127797, 127799, 127868, 127870, 127891, 127904, 127946, 127951, 127955, 127968, 127984, 127988, 127988, 127992, 128062, 128064, 128064, 128066, 128252, 128255, 128317, 128331, 128334, 128336, 128359, 128378, 128378, 128405, 128406, 128420, 128420, 128507, 128591, 128640, 128709, 128716, 128716, 128720, 128722, 128725, 128729, 128732, 128735, 128747, 128748, 128756, 128764, 128986, 128986, 128992, 129003, 129008, 129008, 129292, 129338, 129340, 129349, 129351, 129535, 129648, 129660, 129664, 129734, 129736, 129736, 129740, 129757, 129759, 129771, 129775, 129786, 131072, 196605, 196608, 262141];
  }
});

// node_modules/get-east-asian-width/utilities.js
var isInRange;
var init_utilities = __esm({
  "node_modules/get-east-asian-width/utilities.js"() {
    isInRange = (ranges, codePoint) => {
      let low = 0;
      let high = Math.floor(ranges.length / 2) - 1;
      while (low <= high) {
        const mid = Math.floor((low + high) / 2);
        const i = mid * 2;
        if (codePoint < ranges[i]) {
          high = mid - 1;
        } else if (codePoint > ranges[i + 1]) {
          low = mid + 1;
        } else {
          return true;
        }
      }
      return false;
    };
  }
});

// node_modules/get-east-asian-width/lookup.js
function findWideFastPathRange(ranges) {
  let fastPathStart = ranges[0];
  let fastPathEnd = ranges[1];
  for (let index = 0; index < ranges.length; index += 2) {
    const start = ranges[index];
    const end = ranges[index + 1];
    if (commonCjkCodePoint >= start && commonCjkCodePoint <= end) {
      return [start, end];
    }
    if (end - start > fastPathEnd - fastPathStart) {
      fastPathStart = start;
      fastPathEnd = end;
    }
  }
  return [fastPathStart, fastPathEnd];
}
var commonCjkCodePoint, wideFastPathStart, wideFastPathEnd, isAmbiguous, isFullwidth, isWide;
var init_lookup = __esm({
  "node_modules/get-east-asian-width/lookup.js"() {
    init_lookup_data();
    init_utilities();
    commonCjkCodePoint = 19968;
    [wideFastPathStart, wideFastPathEnd] = /* @__PURE__ */ findWideFastPathRange(wideRanges);
    isAmbiguous = (codePoint) => {
      if (codePoint < ambiguousMinimalCodePoint || codePoint > ambiguousMaximumCodePoint) {
        return false;
      }
      return isInRange(ambiguousRanges, codePoint);
    };
    isFullwidth = (codePoint) => {
      if (codePoint < fullwidthMinimalCodePoint || codePoint > fullwidthMaximumCodePoint) {
        return false;
      }
      return isInRange(fullwidthRanges, codePoint);
    };
    isWide = (codePoint) => {
      if (codePoint >= wideFastPathStart && codePoint <= wideFastPathEnd) {
        return true;
      }
      if (codePoint < wideMinimalCodePoint || codePoint > wideMaximumCodePoint) {
        return false;
      }
      return isInRange(wideRanges, codePoint);
    };
  }
});

// node_modules/get-east-asian-width/index.js
function validate(codePoint) {
  if (!Number.isSafeInteger(codePoint)) {
    throw new TypeError(`Expected a code point, got \`${typeof codePoint}\`.`);
  }
}
function eastAsianWidth(codePoint, { ambiguousAsWide = false } = {}) {
  validate(codePoint);
  if (isFullwidth(codePoint) || isWide(codePoint) || ambiguousAsWide && isAmbiguous(codePoint)) {
    return 2;
  }
  return 1;
}
var init_get_east_asian_width = __esm({
  "node_modules/get-east-asian-width/index.js"() {
    init_lookup();
  }
});

// node_modules/emoji-regex/index.js
var require_emoji_regex = __commonJS({
  "node_modules/emoji-regex/index.js"(exports2, module2) {
    module2.exports = () => {
      return /[#*0-9]\uFE0F?\u20E3|[\xA9\xAE\u203C\u2049\u2122\u2139\u2194-\u2199\u21A9\u21AA\u231A\u231B\u2328\u23CF\u23ED-\u23EF\u23F1\u23F2\u23F8-\u23FA\u24C2\u25AA\u25AB\u25B6\u25C0\u25FB\u25FC\u25FE\u2600-\u2604\u260E\u2611\u2614\u2615\u2618\u2620\u2622\u2623\u2626\u262A\u262E\u262F\u2638-\u263A\u2640\u2642\u2648-\u2653\u265F\u2660\u2663\u2665\u2666\u2668\u267B\u267E\u267F\u2692\u2694-\u2697\u2699\u269B\u269C\u26A0\u26A7\u26AA\u26B0\u26B1\u26BD\u26BE\u26C4\u26C8\u26CF\u26D1\u26E9\u26F0-\u26F5\u26F7\u26F8\u26FA\u2702\u2708\u2709\u270F\u2712\u2714\u2716\u271D\u2721\u2733\u2734\u2744\u2747\u2757\u2763\u27A1\u2934\u2935\u2B05-\u2B07\u2B1B\u2B1C\u2B55\u3030\u303D\u3297\u3299]\uFE0F?|[\u261D\u270C\u270D](?:\uD83C[\uDFFB-\uDFFF]|\uFE0F)?|[\u270A\u270B](?:\uD83C[\uDFFB-\uDFFF])?|[\u23E9-\u23EC\u23F0\u23F3\u25FD\u2693\u26A1\u26AB\u26C5\u26CE\u26D4\u26EA\u26FD\u2705\u2728\u274C\u274E\u2753-\u2755\u2795-\u2797\u27B0\u27BF\u2B50]|\u26D3\uFE0F?(?:\u200D\uD83D\uDCA5)?|\u26F9(?:\uD83C[\uDFFB-\uDFFF]|\uFE0F)?(?:\u200D[\u2640\u2642]\uFE0F?)?|\u2764\uFE0F?(?:\u200D(?:\uD83D\uDD25|\uD83E\uDE79))?|\uD83C(?:[\uDC04\uDD70\uDD71\uDD7E\uDD7F\uDE02\uDE37\uDF21\uDF24-\uDF2C\uDF36\uDF7D\uDF96\uDF97\uDF99-\uDF9B\uDF9E\uDF9F\uDFCD\uDFCE\uDFD4-\uDFDF\uDFF5\uDFF7]\uFE0F?|[\uDF85\uDFC2\uDFC7](?:\uD83C[\uDFFB-\uDFFF])?|[\uDFC4\uDFCA](?:\uD83C[\uDFFB-\uDFFF])?(?:\u200D[\u2640\u2642]\uFE0F?)?|[\uDFCB\uDFCC](?:\uD83C[\uDFFB-\uDFFF]|\uFE0F)?(?:\u200D[\u2640\u2642]\uFE0F?)?|[\uDCCF\uDD8E\uDD91-\uDD9A\uDE01\uDE1A\uDE2F\uDE32-\uDE36\uDE38-\uDE3A\uDE50\uDE51\uDF00-\uDF20\uDF2D-\uDF35\uDF37-\uDF43\uDF45-\uDF4A\uDF4C-\uDF7C\uDF7E-\uDF84\uDF86-\uDF93\uDFA0-\uDFC1\uDFC5\uDFC6\uDFC8\uDFC9\uDFCF-\uDFD3\uDFE0-\uDFF0\uDFF8-\uDFFF]|\uDDE6\uD83C[\uDDE8-\uDDEC\uDDEE\uDDF1\uDDF2\uDDF4\uDDF6-\uDDFA\uDDFC\uDDFD\uDDFF]|\uDDE7\uD83C[\uDDE6\uDDE7\uDDE9-\uDDEF\uDDF1-\uDDF4\uDDF6-\uDDF9\uDDFB\uDDFC\uDDFE\uDDFF]|\uDDE8\uD83C[\uDDE6\uDDE8\uDDE9\uDDEB-\uDDEE\uDDF0-\uDDF7\uDDFA-\uDDFF]|\uDDE9\uD83C[\uDDEA\uDDEC\uDDEF\uDDF0\uDDF2\uDDF4\uDDFF]|\uDDEA\uD83C[\uDDE6\uDDE8\uDDEA\uDDEC\uDDED\uDDF7-\uDDFA]|\uDDEB\uD83C[\uDDEE-\uDDF0\uDDF2\uDDF4\uDDF7]|\uDDEC\uD83C[\uDDE6\uDDE7\uDDE9-\uDDEE\uDDF1-\uDDF3\uDDF5-\uDDFA\uDDFC\uDDFE]|\uDDED\uD83C[\uDDF0\uDDF2\uDDF3\uDDF7\uDDF9\uDDFA]|\uDDEE\uD83C[\uDDE8-\uDDEA\uDDF1-\uDDF4\uDDF6-\uDDF9]|\uDDEF\uD83C[\uDDEA\uDDF2\uDDF4\uDDF5]|\uDDF0\uD83C[\uDDEA\uDDEC-\uDDEE\uDDF2\uDDF3\uDDF5\uDDF7\uDDFC\uDDFE\uDDFF]|\uDDF1\uD83C[\uDDE6-\uDDE8\uDDEE\uDDF0\uDDF7-\uDDFB\uDDFE]|\uDDF2\uD83C[\uDDE6\uDDE8-\uDDED\uDDF0-\uDDFF]|\uDDF3\uD83C[\uDDE6\uDDE8\uDDEA-\uDDEC\uDDEE\uDDF1\uDDF4\uDDF5\uDDF7\uDDFA\uDDFF]|\uDDF4\uD83C\uDDF2|\uDDF5\uD83C[\uDDE6\uDDEA-\uDDED\uDDF0-\uDDF3\uDDF7-\uDDF9\uDDFC\uDDFE]|\uDDF6\uD83C\uDDE6|\uDDF7\uD83C[\uDDEA\uDDF4\uDDF8\uDDFA\uDDFC]|\uDDF8\uD83C[\uDDE6-\uDDEA\uDDEC-\uDDF4\uDDF7-\uDDF9\uDDFB\uDDFD-\uDDFF]|\uDDF9\uD83C[\uDDE6\uDDE8\uDDE9\uDDEB-\uDDED\uDDEF-\uDDF4\uDDF7\uDDF9\uDDFB\uDDFC\uDDFF]|\uDDFA\uD83C[\uDDE6\uDDEC\uDDF2\uDDF3\uDDF8\uDDFE\uDDFF]|\uDDFB\uD83C[\uDDE6\uDDE8\uDDEA\uDDEC\uDDEE\uDDF3\uDDFA]|\uDDFC\uD83C[\uDDEB\uDDF8]|\uDDFD\uD83C\uDDF0|\uDDFE\uD83C[\uDDEA\uDDF9]|\uDDFF\uD83C[\uDDE6\uDDF2\uDDFC]|\uDF44(?:\u200D\uD83D\uDFEB)?|\uDF4B(?:\u200D\uD83D\uDFE9)?|\uDFC3(?:\uD83C[\uDFFB-\uDFFF])?(?:\u200D(?:[\u2640\u2642]\uFE0F?(?:\u200D\u27A1\uFE0F?)?|\u27A1\uFE0F?))?|\uDFF3\uFE0F?(?:\u200D(?:\u26A7\uFE0F?|\uD83C\uDF08))?|\uDFF4(?:\u200D\u2620\uFE0F?|\uDB40\uDC67\uDB40\uDC62\uDB40(?:\uDC65\uDB40\uDC6E\uDB40\uDC67|\uDC73\uDB40\uDC63\uDB40\uDC74|\uDC77\uDB40\uDC6C\uDB40\uDC73)\uDB40\uDC7F)?)|\uD83D(?:[\uDC3F\uDCFD\uDD49\uDD4A\uDD6F\uDD70\uDD73\uDD76-\uDD79\uDD87\uDD8A-\uDD8D\uDDA5\uDDA8\uDDB1\uDDB2\uDDBC\uDDC2-\uDDC4\uDDD1-\uDDD3\uDDDC-\uDDDE\uDDE1\uDDE3\uDDE8\uDDEF\uDDF3\uDDFA\uDECB\uDECD-\uDECF\uDEE0-\uDEE5\uDEE9\uDEF0\uDEF3]\uFE0F?|[\uDC42\uDC43\uDC46-\uDC50\uDC66\uDC67\uDC6B-\uDC6D\uDC72\uDC74-\uDC76\uDC78\uDC7C\uDC83\uDC85\uDC8F\uDC91\uDCAA\uDD7A\uDD95\uDD96\uDE4C\uDE4F\uDEC0\uDECC](?:\uD83C[\uDFFB-\uDFFF])?|[\uDC6E-\uDC71\uDC73\uDC77\uDC81\uDC82\uDC86\uDC87\uDE45-\uDE47\uDE4B\uDE4D\uDE4E\uDEA3\uDEB4\uDEB5](?:\uD83C[\uDFFB-\uDFFF])?(?:\u200D[\u2640\u2642]\uFE0F?)?|[\uDD74\uDD90](?:\uD83C[\uDFFB-\uDFFF]|\uFE0F)?|[\uDC00-\uDC07\uDC09-\uDC14\uDC16-\uDC25\uDC27-\uDC3A\uDC3C-\uDC3E\uDC40\uDC44\uDC45\uDC51-\uDC65\uDC6A\uDC79-\uDC7B\uDC7D-\uDC80\uDC84\uDC88-\uDC8E\uDC90\uDC92-\uDCA9\uDCAB-\uDCFC\uDCFF-\uDD3D\uDD4B-\uDD4E\uDD50-\uDD67\uDDA4\uDDFB-\uDE2D\uDE2F-\uDE34\uDE37-\uDE41\uDE43\uDE44\uDE48-\uDE4A\uDE80-\uDEA2\uDEA4-\uDEB3\uDEB7-\uDEBF\uDEC1-\uDEC5\uDED0-\uDED2\uDED5-\uDED8\uDEDC-\uDEDF\uDEEB\uDEEC\uDEF4-\uDEFC\uDFE0-\uDFEB\uDFF0]|\uDC08(?:\u200D\u2B1B)?|\uDC15(?:\u200D\uD83E\uDDBA)?|\uDC26(?:\u200D(?:\u2B1B|\uD83D\uDD25))?|\uDC3B(?:\u200D\u2744\uFE0F?)?|\uDC41\uFE0F?(?:\u200D\uD83D\uDDE8\uFE0F?)?|\uDC68(?:\u200D(?:[\u2695\u2696\u2708]\uFE0F?|\u2764\uFE0F?\u200D\uD83D(?:\uDC8B\u200D\uD83D)?\uDC68|\uD83C[\uDF3E\uDF73\uDF7C\uDF93\uDFA4\uDFA8\uDFEB\uDFED]|\uD83D(?:[\uDC68\uDC69]\u200D\uD83D(?:\uDC66(?:\u200D\uD83D\uDC66)?|\uDC67(?:\u200D\uD83D[\uDC66\uDC67])?)|[\uDCBB\uDCBC\uDD27\uDD2C\uDE80\uDE92]|\uDC66(?:\u200D\uD83D\uDC66)?|\uDC67(?:\u200D\uD83D[\uDC66\uDC67])?)|\uD83E(?:[\uDDAF\uDDBC\uDDBD](?:\u200D\u27A1\uFE0F?)?|[\uDDB0-\uDDB3]))|\uD83C(?:\uDFFB(?:\u200D(?:[\u2695\u2696\u2708]\uFE0F?|\u2764\uFE0F?\u200D\uD83D(?:\uDC8B\u200D\uD83D)?\uDC68\uD83C[\uDFFB-\uDFFF]|\uD83C[\uDF3E\uDF73\uDF7C\uDF93\uDFA4\uDFA8\uDFEB\uDFED]|\uD83D(?:[\uDCBB\uDCBC\uDD27\uDD2C\uDE80\uDE92]|\uDC30\u200D\uD83D\uDC68\uD83C[\uDFFC-\uDFFF])|\uD83E(?:[\uDD1D\uDEEF]\u200D\uD83D\uDC68\uD83C[\uDFFC-\uDFFF]|[\uDDAF\uDDBC\uDDBD](?:\u200D\u27A1\uFE0F?)?|[\uDDB0-\uDDB3])))?|\uDFFC(?:\u200D(?:[\u2695\u2696\u2708]\uFE0F?|\u2764\uFE0F?\u200D\uD83D(?:\uDC8B\u200D\uD83D)?\uDC68\uD83C[\uDFFB-\uDFFF]|\uD83C[\uDF3E\uDF73\uDF7C\uDF93\uDFA4\uDFA8\uDFEB\uDFED]|\uD83D(?:[\uDCBB\uDCBC\uDD27\uDD2C\uDE80\uDE92]|\uDC30\u200D\uD83D\uDC68\uD83C[\uDFFB\uDFFD-\uDFFF])|\uD83E(?:[\uDD1D\uDEEF]\u200D\uD83D\uDC68\uD83C[\uDFFB\uDFFD-\uDFFF]|[\uDDAF\uDDBC\uDDBD](?:\u200D\u27A1\uFE0F?)?|[\uDDB0-\uDDB3])))?|\uDFFD(?:\u200D(?:[\u2695\u2696\u2708]\uFE0F?|\u2764\uFE0F?\u200D\uD83D(?:\uDC8B\u200D\uD83D)?\uDC68\uD83C[\uDFFB-\uDFFF]|\uD83C[\uDF3E\uDF73\uDF7C\uDF93\uDFA4\uDFA8\uDFEB\uDFED]|\uD83D(?:[\uDCBB\uDCBC\uDD27\uDD2C\uDE80\uDE92]|\uDC30\u200D\uD83D\uDC68\uD83C[\uDFFB\uDFFC\uDFFE\uDFFF])|\uD83E(?:[\uDD1D\uDEEF]\u200D\uD83D\uDC68\uD83C[\uDFFB\uDFFC\uDFFE\uDFFF]|[\uDDAF\uDDBC\uDDBD](?:\u200D\u27A1\uFE0F?)?|[\uDDB0-\uDDB3])))?|\uDFFE(?:\u200D(?:[\u2695\u2696\u2708]\uFE0F?|\u2764\uFE0F?\u200D\uD83D(?:\uDC8B\u200D\uD83D)?\uDC68\uD83C[\uDFFB-\uDFFF]|\uD83C[\uDF3E\uDF73\uDF7C\uDF93\uDFA4\uDFA8\uDFEB\uDFED]|\uD83D(?:[\uDCBB\uDCBC\uDD27\uDD2C\uDE80\uDE92]|\uDC30\u200D\uD83D\uDC68\uD83C[\uDFFB-\uDFFD\uDFFF])|\uD83E(?:[\uDD1D\uDEEF]\u200D\uD83D\uDC68\uD83C[\uDFFB-\uDFFD\uDFFF]|[\uDDAF\uDDBC\uDDBD](?:\u200D\u27A1\uFE0F?)?|[\uDDB0-\uDDB3])))?|\uDFFF(?:\u200D(?:[\u2695\u2696\u2708]\uFE0F?|\u2764\uFE0F?\u200D\uD83D(?:\uDC8B\u200D\uD83D)?\uDC68\uD83C[\uDFFB-\uDFFF]|\uD83C[\uDF3E\uDF73\uDF7C\uDF93\uDFA4\uDFA8\uDFEB\uDFED]|\uD83D(?:[\uDCBB\uDCBC\uDD27\uDD2C\uDE80\uDE92]|\uDC30\u200D\uD83D\uDC68\uD83C[\uDFFB-\uDFFE])|\uD83E(?:[\uDD1D\uDEEF]\u200D\uD83D\uDC68\uD83C[\uDFFB-\uDFFE]|[\uDDAF\uDDBC\uDDBD](?:\u200D\u27A1\uFE0F?)?|[\uDDB0-\uDDB3])))?))?|\uDC69(?:\u200D(?:[\u2695\u2696\u2708]\uFE0F?|\u2764\uFE0F?\u200D\uD83D(?:\uDC8B\u200D\uD83D)?[\uDC68\uDC69]|\uD83C[\uDF3E\uDF73\uDF7C\uDF93\uDFA4\uDFA8\uDFEB\uDFED]|\uD83D(?:[\uDCBB\uDCBC\uDD27\uDD2C\uDE80\uDE92]|\uDC66(?:\u200D\uD83D\uDC66)?|\uDC67(?:\u200D\uD83D[\uDC66\uDC67])?|\uDC69\u200D\uD83D(?:\uDC66(?:\u200D\uD83D\uDC66)?|\uDC67(?:\u200D\uD83D[\uDC66\uDC67])?))|\uD83E(?:[\uDDAF\uDDBC\uDDBD](?:\u200D\u27A1\uFE0F?)?|[\uDDB0-\uDDB3]))|\uD83C(?:\uDFFB(?:\u200D(?:[\u2695\u2696\u2708]\uFE0F?|\u2764\uFE0F?\u200D\uD83D(?:[\uDC68\uDC69]|\uDC8B\u200D\uD83D[\uDC68\uDC69])\uD83C[\uDFFB-\uDFFF]|\uD83C[\uDF3E\uDF73\uDF7C\uDF93\uDFA4\uDFA8\uDFEB\uDFED]|\uD83D(?:[\uDCBB\uDCBC\uDD27\uDD2C\uDE80\uDE92]|\uDC30\u200D\uD83D\uDC69\uD83C[\uDFFC-\uDFFF])|\uD83E(?:[\uDDAF\uDDBC\uDDBD](?:\u200D\u27A1\uFE0F?)?|[\uDDB0-\uDDB3]|\uDD1D\u200D\uD83D[\uDC68\uDC69]\uD83C[\uDFFC-\uDFFF]|\uDEEF\u200D\uD83D\uDC69\uD83C[\uDFFC-\uDFFF])))?|\uDFFC(?:\u200D(?:[\u2695\u2696\u2708]\uFE0F?|\u2764\uFE0F?\u200D\uD83D(?:[\uDC68\uDC69]|\uDC8B\u200D\uD83D[\uDC68\uDC69])\uD83C[\uDFFB-\uDFFF]|\uD83C[\uDF3E\uDF73\uDF7C\uDF93\uDFA4\uDFA8\uDFEB\uDFED]|\uD83D(?:[\uDCBB\uDCBC\uDD27\uDD2C\uDE80\uDE92]|\uDC30\u200D\uD83D\uDC69\uD83C[\uDFFB\uDFFD-\uDFFF])|\uD83E(?:[\uDDAF\uDDBC\uDDBD](?:\u200D\u27A1\uFE0F?)?|[\uDDB0-\uDDB3]|\uDD1D\u200D\uD83D[\uDC68\uDC69]\uD83C[\uDFFB\uDFFD-\uDFFF]|\uDEEF\u200D\uD83D\uDC69\uD83C[\uDFFB\uDFFD-\uDFFF])))?|\uDFFD(?:\u200D(?:[\u2695\u2696\u2708]\uFE0F?|\u2764\uFE0F?\u200D\uD83D(?:[\uDC68\uDC69]|\uDC8B\u200D\uD83D[\uDC68\uDC69])\uD83C[\uDFFB-\uDFFF]|\uD83C[\uDF3E\uDF73\uDF7C\uDF93\uDFA4\uDFA8\uDFEB\uDFED]|\uD83D(?:[\uDCBB\uDCBC\uDD27\uDD2C\uDE80\uDE92]|\uDC30\u200D\uD83D\uDC69\uD83C[\uDFFB\uDFFC\uDFFE\uDFFF])|\uD83E(?:[\uDDAF\uDDBC\uDDBD](?:\u200D\u27A1\uFE0F?)?|[\uDDB0-\uDDB3]|\uDD1D\u200D\uD83D[\uDC68\uDC69]\uD83C[\uDFFB\uDFFC\uDFFE\uDFFF]|\uDEEF\u200D\uD83D\uDC69\uD83C[\uDFFB\uDFFC\uDFFE\uDFFF])))?|\uDFFE(?:\u200D(?:[\u2695\u2696\u2708]\uFE0F?|\u2764\uFE0F?\u200D\uD83D(?:[\uDC68\uDC69]|\uDC8B\u200D\uD83D[\uDC68\uDC69])\uD83C[\uDFFB-\uDFFF]|\uD83C[\uDF3E\uDF73\uDF7C\uDF93\uDFA4\uDFA8\uDFEB\uDFED]|\uD83D(?:[\uDCBB\uDCBC\uDD27\uDD2C\uDE80\uDE92]|\uDC30\u200D\uD83D\uDC69\uD83C[\uDFFB-\uDFFD\uDFFF])|\uD83E(?:[\uDDAF\uDDBC\uDDBD](?:\u200D\u27A1\uFE0F?)?|[\uDDB0-\uDDB3]|\uDD1D\u200D\uD83D[\uDC68\uDC69]\uD83C[\uDFFB-\uDFFD\uDFFF]|\uDEEF\u200D\uD83D\uDC69\uD83C[\uDFFB-\uDFFD\uDFFF])))?|\uDFFF(?:\u200D(?:[\u2695\u2696\u2708]\uFE0F?|\u2764\uFE0F?\u200D\uD83D(?:[\uDC68\uDC69]|\uDC8B\u200D\uD83D[\uDC68\uDC69])\uD83C[\uDFFB-\uDFFF]|\uD83C[\uDF3E\uDF73\uDF7C\uDF93\uDFA4\uDFA8\uDFEB\uDFED]|\uD83D(?:[\uDCBB\uDCBC\uDD27\uDD2C\uDE80\uDE92]|\uDC30\u200D\uD83D\uDC69\uD83C[\uDFFB-\uDFFE])|\uD83E(?:[\uDDAF\uDDBC\uDDBD](?:\u200D\u27A1\uFE0F?)?|[\uDDB0-\uDDB3]|\uDD1D\u200D\uD83D[\uDC68\uDC69]\uD83C[\uDFFB-\uDFFE]|\uDEEF\u200D\uD83D\uDC69\uD83C[\uDFFB-\uDFFE])))?))?|\uDD75(?:\uD83C[\uDFFB-\uDFFF]|\uFE0F)?(?:\u200D[\u2640\u2642]\uFE0F?)?|\uDE2E(?:\u200D\uD83D\uDCA8)?|\uDE35(?:\u200D\uD83D\uDCAB)?|\uDE36(?:\u200D\uD83C\uDF2B\uFE0F?)?|\uDE42(?:\u200D[\u2194\u2195]\uFE0F?)?|\uDEB6(?:\uD83C[\uDFFB-\uDFFF])?(?:\u200D(?:[\u2640\u2642]\uFE0F?(?:\u200D\u27A1\uFE0F?)?|\u27A1\uFE0F?))?)|\uD83E(?:[\uDD0C\uDD0F\uDD18-\uDD1F\uDD30-\uDD34\uDD36\uDD77\uDDB5\uDDB6\uDDBB\uDDD2\uDDD3\uDDD5\uDEC3-\uDEC5\uDEF0\uDEF2-\uDEF8](?:\uD83C[\uDFFB-\uDFFF])?|[\uDD26\uDD35\uDD37-\uDD39\uDD3C-\uDD3E\uDDB8\uDDB9\uDDCD\uDDCF\uDDD4\uDDD6-\uDDDD](?:\uD83C[\uDFFB-\uDFFF])?(?:\u200D[\u2640\u2642]\uFE0F?)?|[\uDDDE\uDDDF](?:\u200D[\u2640\u2642]\uFE0F?)?|[\uDD0D\uDD0E\uDD10-\uDD17\uDD20-\uDD25\uDD27-\uDD2F\uDD3A\uDD3F-\uDD45\uDD47-\uDD76\uDD78-\uDDB4\uDDB7\uDDBA\uDDBC-\uDDCC\uDDD0\uDDE0-\uDDFF\uDE70-\uDE7C\uDE80-\uDE8A\uDE8E-\uDEC2\uDEC6\uDEC8\uDECD-\uDEDC\uDEDF-\uDEEA\uDEEF]|\uDDCE(?:\uD83C[\uDFFB-\uDFFF])?(?:\u200D(?:[\u2640\u2642]\uFE0F?(?:\u200D\u27A1\uFE0F?)?|\u27A1\uFE0F?))?|\uDDD1(?:\u200D(?:[\u2695\u2696\u2708]\uFE0F?|\uD83C[\uDF3E\uDF73\uDF7C\uDF84\uDF93\uDFA4\uDFA8\uDFEB\uDFED]|\uD83D[\uDCBB\uDCBC\uDD27\uDD2C\uDE80\uDE92]|\uD83E(?:[\uDDAF\uDDBC\uDDBD](?:\u200D\u27A1\uFE0F?)?|[\uDDB0-\uDDB3\uDE70]|\uDD1D\u200D\uD83E\uDDD1|\uDDD1\u200D\uD83E\uDDD2(?:\u200D\uD83E\uDDD2)?|\uDDD2(?:\u200D\uD83E\uDDD2)?))|\uD83C(?:\uDFFB(?:\u200D(?:[\u2695\u2696\u2708]\uFE0F?|\u2764\uFE0F?\u200D(?:\uD83D\uDC8B\u200D)?\uD83E\uDDD1\uD83C[\uDFFC-\uDFFF]|\uD83C[\uDF3E\uDF73\uDF7C\uDF84\uDF93\uDFA4\uDFA8\uDFEB\uDFED]|\uD83D(?:[\uDCBB\uDCBC\uDD27\uDD2C\uDE80\uDE92]|\uDC30\u200D\uD83E\uDDD1\uD83C[\uDFFC-\uDFFF])|\uD83E(?:[\uDDAF\uDDBC\uDDBD](?:\u200D\u27A1\uFE0F?)?|[\uDDB0-\uDDB3\uDE70]|\uDD1D\u200D\uD83E\uDDD1\uD83C[\uDFFB-\uDFFF]|\uDEEF\u200D\uD83E\uDDD1\uD83C[\uDFFC-\uDFFF])))?|\uDFFC(?:\u200D(?:[\u2695\u2696\u2708]\uFE0F?|\u2764\uFE0F?\u200D(?:\uD83D\uDC8B\u200D)?\uD83E\uDDD1\uD83C[\uDFFB\uDFFD-\uDFFF]|\uD83C[\uDF3E\uDF73\uDF7C\uDF84\uDF93\uDFA4\uDFA8\uDFEB\uDFED]|\uD83D(?:[\uDCBB\uDCBC\uDD27\uDD2C\uDE80\uDE92]|\uDC30\u200D\uD83E\uDDD1\uD83C[\uDFFB\uDFFD-\uDFFF])|\uD83E(?:[\uDDAF\uDDBC\uDDBD](?:\u200D\u27A1\uFE0F?)?|[\uDDB0-\uDDB3\uDE70]|\uDD1D\u200D\uD83E\uDDD1\uD83C[\uDFFB-\uDFFF]|\uDEEF\u200D\uD83E\uDDD1\uD83C[\uDFFB\uDFFD-\uDFFF])))?|\uDFFD(?:\u200D(?:[\u2695\u2696\u2708]\uFE0F?|\u2764\uFE0F?\u200D(?:\uD83D\uDC8B\u200D)?\uD83E\uDDD1\uD83C[\uDFFB\uDFFC\uDFFE\uDFFF]|\uD83C[\uDF3E\uDF73\uDF7C\uDF84\uDF93\uDFA4\uDFA8\uDFEB\uDFED]|\uD83D(?:[\uDCBB\uDCBC\uDD27\uDD2C\uDE80\uDE92]|\uDC30\u200D\uD83E\uDDD1\uD83C[\uDFFB\uDFFC\uDFFE\uDFFF])|\uD83E(?:[\uDDAF\uDDBC\uDDBD](?:\u200D\u27A1\uFE0F?)?|[\uDDB0-\uDDB3\uDE70]|\uDD1D\u200D\uD83E\uDDD1\uD83C[\uDFFB-\uDFFF]|\uDEEF\u200D\uD83E\uDDD1\uD83C[\uDFFB\uDFFC\uDFFE\uDFFF])))?|\uDFFE(?:\u200D(?:[\u2695\u2696\u2708]\uFE0F?|\u2764\uFE0F?\u200D(?:\uD83D\uDC8B\u200D)?\uD83E\uDDD1\uD83C[\uDFFB-\uDFFD\uDFFF]|\uD83C[\uDF3E\uDF73\uDF7C\uDF84\uDF93\uDFA4\uDFA8\uDFEB\uDFED]|\uD83D(?:[\uDCBB\uDCBC\uDD27\uDD2C\uDE80\uDE92]|\uDC30\u200D\uD83E\uDDD1\uD83C[\uDFFB-\uDFFD\uDFFF])|\uD83E(?:[\uDDAF\uDDBC\uDDBD](?:\u200D\u27A1\uFE0F?)?|[\uDDB0-\uDDB3\uDE70]|\uDD1D\u200D\uD83E\uDDD1\uD83C[\uDFFB-\uDFFF]|\uDEEF\u200D\uD83E\uDDD1\uD83C[\uDFFB-\uDFFD\uDFFF])))?|\uDFFF(?:\u200D(?:[\u2695\u2696\u2708]\uFE0F?|\u2764\uFE0F?\u200D(?:\uD83D\uDC8B\u200D)?\uD83E\uDDD1\uD83C[\uDFFB-\uDFFE]|\uD83C[\uDF3E\uDF73\uDF7C\uDF84\uDF93\uDFA4\uDFA8\uDFEB\uDFED]|\uD83D(?:[\uDCBB\uDCBC\uDD27\uDD2C\uDE80\uDE92]|\uDC30\u200D\uD83E\uDDD1\uD83C[\uDFFB-\uDFFE])|\uD83E(?:[\uDDAF\uDDBC\uDDBD](?:\u200D\u27A1\uFE0F?)?|[\uDDB0-\uDDB3\uDE70]|\uDD1D\u200D\uD83E\uDDD1\uD83C[\uDFFB-\uDFFF]|\uDEEF\u200D\uD83E\uDDD1\uD83C[\uDFFB-\uDFFE])))?))?|\uDEF1(?:\uD83C(?:\uDFFB(?:\u200D\uD83E\uDEF2\uD83C[\uDFFC-\uDFFF])?|\uDFFC(?:\u200D\uD83E\uDEF2\uD83C[\uDFFB\uDFFD-\uDFFF])?|\uDFFD(?:\u200D\uD83E\uDEF2\uD83C[\uDFFB\uDFFC\uDFFE\uDFFF])?|\uDFFE(?:\u200D\uD83E\uDEF2\uD83C[\uDFFB-\uDFFD\uDFFF])?|\uDFFF(?:\u200D\uD83E\uDEF2\uD83C[\uDFFB-\uDFFE])?))?)/g;
    };
  }
});

// node_modules/string-width/index.js
var string_width_exports = {};
__export(string_width_exports, {
  default: () => stringWidth
});
function stringWidth(string, options = {}) {
  if (typeof string !== "string" || string.length === 0) {
    return 0;
  }
  const {
    ambiguousIsNarrow = true,
    countAnsiEscapeCodes = false
  } = options;
  if (!countAnsiEscapeCodes) {
    string = stripAnsi(string);
  }
  if (string.length === 0) {
    return 0;
  }
  let width = 0;
  const eastAsianWidthOptions = { ambiguousAsWide: !ambiguousIsNarrow };
  for (const { segment: character } of segmenter.segment(string)) {
    const codePoint = character.codePointAt(0);
    if (codePoint <= 31 || codePoint >= 127 && codePoint <= 159) {
      continue;
    }
    if (codePoint >= 8203 && codePoint <= 8207 || codePoint === 65279) {
      continue;
    }
    if (codePoint >= 768 && codePoint <= 879 || codePoint >= 6832 && codePoint <= 6911 || codePoint >= 7616 && codePoint <= 7679 || codePoint >= 8400 && codePoint <= 8447 || codePoint >= 65056 && codePoint <= 65071) {
      continue;
    }
    if (codePoint >= 55296 && codePoint <= 57343) {
      continue;
    }
    if (codePoint >= 65024 && codePoint <= 65039) {
      continue;
    }
    if (defaultIgnorableCodePointRegex.test(character)) {
      continue;
    }
    if ((0, import_emoji_regex.default)().test(character)) {
      width += 2;
      continue;
    }
    width += eastAsianWidth(codePoint, eastAsianWidthOptions);
  }
  return width;
}
var import_emoji_regex, segmenter, defaultIgnorableCodePointRegex;
var init_string_width = __esm({
  "node_modules/string-width/index.js"() {
    init_strip_ansi();
    init_get_east_asian_width();
    import_emoji_regex = __toESM(require_emoji_regex(), 1);
    segmenter = new Intl.Segmenter();
    defaultIgnorableCodePointRegex = new RegExp("^\\p{Default_Ignorable_Code_Point}$", "u");
  }
});

// src/formats/stylish/style.ts
function styleFor({ color, columns }) {
  return {
    paint: (name, text) => color && text !== "" ? `\x1B[${SGR_CODES[name]}m${text}\x1B[0m` : text,
    columns: Math.max(columns || DEFAULT_COLUMNS, MIN_COLUMNS)
  };
}
function inert(text) {
  return (0, import_text3.printable)(text.replaceAll("	", "    ")).replaceAll("##[", "##\\[");
}
function widthOf(text) {
  if (/^[ -~]*$/.test(text)) return text.length;
  return (init_string_width(), __toCommonJS(string_width_exports)).default(text);
}
var import_text3, SGR_CODES, DEFAULT_COLUMNS, MIN_COLUMNS;
var init_style = __esm({
  "src/formats/stylish/style.ts"() {
    "use strict";
    import_text3 = require("./text.js");
    SGR_CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
    DEFAULT_COLUMNS = 120;
    MIN_COLUMNS = 40;
  }
});

// src/formats/stylish/code-frame.ts
function withoutLineEnd(line) {
  const lineEnd = /\r?\n$|[\r\u2028\u2029]$/.exec(line.slice(-2))?.[0] ?? "";
  return line.slice(0, line.length - lineEnd.length);
}
var import_text4, MAX_FRAME_LINES, MAX_PREVIEW_LINES, MAX_PREVIEWED_LINE_LENGTH, CodeFrames;
var init_code_frame = __esm({
  "src/formats/stylish/code-frame.ts"() {
    "use strict";
    import_text4 = require("./text.js");
    init_style();
    MAX_FRAME_LINES = 3;
    MAX_PREVIEW_LINES = 6;
    MAX_PREVIEWED_LINE_LENGTH = 5e3;
    CodeFrames = class {
      #text;
      #lines;
      #style;
      #gutterWidth;
      constructor(text, lines, style) {
        this.#text = text;
        this.#lines = lines;
        this.#style = style;
        this.#gutterWidth = Math.max(String(lines.lineCount).length, 3) + 1;
      }
      row(content, line = "", sign = this.#style.paint("dim", "\u2502")) {
        const number = this.#style.paint("dim", String(line));
        return `${" ".repeat(this.#gutterWidth - String(line).length)}${number} ${sign}${content && ` ${content}`}`;
      }
      note(text) {
        return this.row(text, "", this.#style.paint("dim", "="));
      }
      /** The first lines of a span, with the part of the first that it covers underlined. */
      frame([start, end], color) {
        const { paint } = this.#style;
        const first = this.#lines.lineAt(start);
        const last = this.#lines.lineAt(Math.max(start, end - 1));
        const lineStart = this.#lines.startOf(first);
        const [before, marked2, after] = this.#excerpt(this.#lineText(first), [start - lineStart, end - lineStart]);
        const underline = " ".repeat(widthOf(before)) + paint(color, "^".repeat(Math.max(widthOf(marked2), 1)));
        const rows = [this.row(before + marked2 + after, first), this.row(underline)];
        for (let line = first + 1; line <= Math.min(last, first + MAX_FRAME_LINES - 1); line++) {
          rows.push(this.row(this.#excerpt(this.#lineText(line), [0, 0]).join(""), line));
        }
        if (last >= first + MAX_FRAME_LINES) rows.push(this.row(paint("dim", `\u2026 to line ${last}`)));
        return rows;
      }
      /** What a fix makes of its lines. The old line is left out when the frame of `shown` has just displayed it. */
      preview(fix, shown) {
        const { paint } = this.#style;
        const edit = (0, import_text4.trimEdit)(this.#text, fix);
        const isLong = (offset) => this.#lineText(this.#lines.lineAt(offset)).length > MAX_PREVIEWED_LINE_LENGTH;
        const [change] = edit.range.some(isLong) ? [] : (0, import_text4.toLineEdits)(this.#text, this.#lines, [edit]);
        if (!change) return [];
        const { start, removed, added } = change;
        const column = Math.max(edit.range[0] - this.#lines.startOf(start), 0);
        const side = (sign, color, lines) => {
          const rows = lines.slice(0, MAX_PREVIEW_LINES).map((line, index) => {
            const at = index === 0 ? column : 0;
            const code = this.#excerpt(withoutLineEnd(line), [at, at]).join("");
            return this.row(paint(color, code), sign === "-" ? start + index : "", paint(color, sign));
          });
          const rest = lines.length - rows.length;
          return rest > 0 ? [...rows, this.row(paint("dim", `\u2026 ${rest} more`), "", paint(color, sign))] : rows;
        };
        const [first, last] = [shown[0], Math.max(shown[0], shown[1] - 1)].map((offset) => this.#lines.lineAt(offset));
        const isShown = start === first && first === last && removed.length === 1 && added.length > 0;
        return [...isShown ? [] : side("-", "red", removed), ...side("+", "green", added)];
      }
      #lineText(line) {
        return withoutLineEnd(this.#text.slice(this.#lines.startOf(line), this.#lines.startOf(line + 1)));
      }
      /** As much of a line around a span as fits the terminal: the text before the span, in it, and after it. */
      #excerpt(line, [start, end]) {
        const room = this.#style.columns - this.#gutterWidth - " \u2502 \u2026\u2026".length;
        const whole = (offset) => (0, import_text4.splitsPair)(line, offset) ? offset - 1 : offset;
        const fitsFromStart = Math.min(end, start + room / 2) < room;
        const from = fitsFromStart ? 0 : whole(Math.max(0, Math.min(start - (room >> 2), line.length - room)));
        const to = whole(Math.min(line.length, from + room));
        const [markFrom, markTo] = [whole(Math.min(start, to)), whole(Math.min(end, to))];
        return [
          (from > 0 ? "\u2026" : "") + inert(line.slice(from, markFrom)),
          inert(line.slice(markFrom, markTo)),
          inert(line.slice(markTo, to)) + (to < line.length ? "\u2026" : "")
        ];
      }
    };
  }
});

// src/formats/stylish/summary.ts
function summaryOf(report, { paint }) {
  const { files, unchecked, scope } = report;
  const { errors, warnings, fixed, old, filesChecked } = (0, import_report.totalsOf)(report);
  const open = files.flatMap(import_report.openFindings);
  const fixable = open.filter(isFixable).length;
  const heldBack = open.filter((finding) => finding.heldBack).length;
  const conflicting = new Set(files.flatMap(({ fix }) => fix?.conflictingRules ?? []));
  const kind = scope === "introduced" ? "new " : "";
  const amounts = [errors > 0 && (0, import_text5.count)(errors, `${kind}error`), warnings > 0 && (0, import_text5.count)(warnings, `${kind}warning`)];
  const found = amounts.filter(Boolean).join(" and ") || `No ${kind}problems${fixed > 0 ? " left" : ""}`;
  const details = [
    fixed > 0 && `${fixed} fixed`,
    fixable > 0 && `${fixable} fixable with --fix`,
    heldBack > 0 && `${heldBack} ${heldBack === 1 ? "fix" : "fixes"} held back`,
    old > 0 && `${(0, import_text5.count)(old, "old finding")} not shown`
  ].filter(Boolean);
  const color = errors + unchecked.length > 0 ? "red" : warnings > 0 ? "yellow" : "green";
  const closing = [
    paint(color, found) + (details.length > 0 ? ` (${details.join(", ")}).` : "."),
    unchecked.length > 0 && paint("red", `${(0, import_text5.count)(unchecked.length, "file")} could not be checked.`),
    `${(0, import_text5.count)(filesChecked, "file")} checked.`
  ];
  const conflict = `Fixes undo each other among ${inert([...conflicting].sort().join(", "))}. Change their options, or turn one off.
`;
  return (conflicting.size > 0 ? conflict : "") + closing.filter(Boolean).join(" ");
}
var import_report, import_text5;
var init_summary = __esm({
  "src/formats/stylish/summary.ts"() {
    "use strict";
    import_report = require("./report.js");
    import_text5 = require("./text.js");
    init_findings();
    init_style();
  }
});

// src/formats/stylish/stylish.ts
var stylish_exports = {};
__export(stylish_exports, {
  stylish: () => stylish
});
function stylish(report, options) {
  const style = styleFor(options);
  const nameOf = (file) => {
    const name = inert(import_node_path.default.relative(report.cwd, import_node_path.default.resolve(report.root, file.path)));
    return /^\s*::/.test(name) ? `./${name}` : name;
  };
  const fixed = report.files.filter((file) => file.fixed).flatMap((file) => fixedLines(file, nameOf(file), style));
  const paragraphs = [
    fixed.join("\n"),
    ...report.files.map(asItStands).filter(({ findings }) => findings.length > 0).flatMap((file) => findingParagraphs(file, nameOf(file), style)),
    summaryOf(report, style)
  ];
  return `${paragraphs.filter((paragraph) => paragraph !== "").join("\n\n")}
`;
}
function fixedLines(file, name, { paint }) {
  const lines = new import_text6.LineIndex(asItStands(file).text, "ecmascript");
  let growth = 0;
  return (file.fix?.groups ?? []).map(({ edits, ruleIds }) => {
    const line = lines.lineAt(edits[0].range[0] + growth);
    for (const { range, text } of edits) growth += text.length - (range[1] - range[0]);
    return `${paint("bold", `${name}:${line}`)}  ${paint("green", "fixed")}  ${paint("dim", inert(ruleIds.join(", ")))}`;
  });
}
function findingParagraphs(file, name, style) {
  const { paint } = style;
  const places = new import_text6.PlaceMap(file.text);
  const frames = new CodeFrames(file.text, places.scriptLines, style);
  const note = (label, text) => frames.note(`${paint("cyan", label)} ${inert(text)}`);
  return file.findings.map((finding) => {
    const { line, column, ruleId, fix, heldBack, suggestions = [] } = finding;
    const [severity, color] = finding.severity === 2 ? ["error", "red"] : ["warning", "yellow"];
    const [message, ...moreLines] = finding.message.trimEnd().split(/\r?\n/).map(inert);
    const heading = [paint("bold", `${name}:${line || 1}:${column || 1}`), paint(color, severity), message];
    if (ruleId !== null) heading.push(paint("dim", inert(ruleId)));
    const span = places.spanOf(finding);
    const rows = [heading.join("  "), ...moreLines.map((text) => frames.row(text)), ...frames.frame(span, color)];
    if (finding.origin === "elsewhere") rows.push(note("new:", "caused by a change elsewhere in this file"));
    if (heldBack) rows.push(note("fix held back:", heldBack.reason));
    if (fix && (!heldBack || needsJudgement(finding))) rows.push(...frames.preview(fix, span));
    rows.push(...suggestions.slice(0, MAX_SUGGESTIONS).map(({ desc }) => note("suggestion:", desc)));
    const unlisted = suggestions.length - MAX_SUGGESTIONS;
    if (unlisted > 0) rows.push(frames.note(`and ${(0, import_text6.count)(unlisted, "more suggestion")}`));
    return rows.join("\n");
  });
}
var import_node_path, import_text6, MAX_SUGGESTIONS;
var init_stylish = __esm({
  "src/formats/stylish/stylish.ts"() {
    "use strict";
    import_node_path = __toESM(require("node:path"));
    import_text6 = require("./text.js");
    init_findings();
    init_code_frame();
    init_style();
    init_summary();
    MAX_SUGGESTIONS = 3;
  }
});

// src/formats/json.ts
var json_exports = {};
__export(json_exports, {
  json: () => json
});
function json({ root, files, unchecked }) {
  const results = [...files.map(asItStands), ...unchecked.map(asFailedFile)].map((file) => resultOf(root, file));
  return `${(0, import_text7.printableJson)(results)}
`;
}
function resultOf(root, file) {
  const { findings, fixed } = file;
  const errors = findings.filter(({ severity }) => severity === 2);
  const warnings = findings.filter(({ severity }) => severity !== 2);
  return {
    filePath: file.path === import_report2.UNNAMED_TEXT ? file.path : import_node_path2.default.resolve(root, file.path),
    messages: findings,
    suppressedMessages: file.suppressed,
    errorCount: errors.length,
    fatalErrorCount: errors.filter(({ fatal }) => fatal).length,
    warningCount: warnings.length,
    fixableErrorCount: errors.filter(isFixable).length,
    fixableWarningCount: warnings.filter(isFixable).length,
    ...(fixed || findings.length > 0) && { [fixed ? "output" : "source"]: withBom(file) },
    usedDeprecatedRules: file.deprecatedRules ?? []
  };
}
function withBom({ bytes, text }) {
  return (0, import_text7.decodeSource)(bytes.subarray(0, 3)).hasBom ? `\uFEFF${text}` : text;
}
var import_node_path2, import_report2, import_text7;
var init_json = __esm({
  "src/formats/json.ts"() {
    "use strict";
    import_node_path2 = __toESM(require("node:path"));
    import_report2 = require("./report.js");
    import_text7 = require("./text.js");
    init_findings();
  }
});

// package.json
var version;
var init_package = __esm({
  "package.json"() {
    version = "0.1.0";
  }
});

// src/formats/sarif/line-hashes.ts
function lineHashes(bytes, lastLine) {
  const text = Buffer.from(bytes).toString().replace(/\r\n?/g, "\n").replace(/[ \t]+/g, "") + END_OF_FILE;
  const lines = new import_text8.LineIndex(text, "git");
  const windowOf = (line) => text.slice(lines.startOf(line), lines.startOf(line) + WINDOW);
  const seen = /* @__PURE__ */ new Map();
  const occurrences = Array.from({ length: lastLine }, (_, index) => {
    const window = windowOf(index + 1);
    const occurrence = (seen.get(window) ?? 0) + 1;
    seen.set(window, occurrence);
    return occurrence;
  });
  return (line) => `${hashOf(windowOf(line))}:${occurrences[line - 1]}`;
}
function hashOf(window) {
  let hash = 0n;
  for (let at = 0; at < WINDOW; at++) hash = BigInt.asUintN(64, hash * 37n + BigInt(window.charCodeAt(at) || 0));
  return hash.toString(16);
}
var import_text8, WINDOW, END_OF_FILE;
var init_line_hashes = __esm({
  "src/formats/sarif/line-hashes.ts"() {
    "use strict";
    import_text8 = require("./text.js");
    WINDOW = 100;
    END_OF_FILE = "\uFFFF";
  }
});

// src/formats/sarif/text.ts
function literalText(text) {
  return text.replace(/\{\d+\}/g, "{$&}").replace(/\](?=\()/g, "\\]");
}
function literalMarkdown(text) {
  return text.replace(/[\\`*_[\]<>&|~#@!]/g, "\\$&").replace(/\{\d+\}/g, "{$&}");
}
var init_text = __esm({
  "src/formats/sarif/text.ts"() {
    "use strict";
  }
});

// src/formats/sarif/results.ts
function resultsOf(file, scope) {
  const { text, findings } = file;
  const places = new import_text9.PlaceMap(text);
  const artifactLocation = { uri: (0, import_text9.encodePath)(file.path) };
  const regions = findings.map((finding) => regionOf(places.gitLines, coveredSpan(text, places, finding)));
  const lastLine = regions.reduce((last, { startLine }) => Math.max(last, startLine), 1);
  const hashOfLine = lineHashes(file.bytes, lastLine);
  const groupOf = /* @__PURE__ */ new Map();
  for (const group of file.fix?.groups ?? []) {
    for (const index of group.findings.slice(0, MAX_COPIES_OF_FIX)) groupOf.set(index, group);
  }
  function fixOf(description, edits) {
    const replacements = edits.map(({ range, text: text2 }) => ({
      deletedRegion: regionOf(places.gitLines, range),
      insertedContent: { text: text2 }
    }));
    return { description: { text: literalText(description) }, artifactChanges: [{ artifactLocation, replacements }] };
  }
  function fixesOf(finding, group) {
    const { fix, heldBack, suggestions = [] } = finding;
    const offers = [...fix && needsJudgement(finding) ? [{ desc: heldBack.reason, fix }] : [], ...suggestions];
    const alternatives = offers.map(({ desc, fix: fix2 }) => fixOf(`Needs judgement: ${desc}`, [(0, import_text9.trimEdit)(text, fix2)]));
    return [
      ...group ? [fixOf(`Apply the fix of ${group.ruleIds.join(", ")}.`, group.edits)] : [],
      // The schema allows no repeats.
      ...new Map(alternatives.map((alternative) => [JSON.stringify(alternative), alternative])).values()
    ];
  }
  return findings.map((finding, index) => {
    const fixes = fixesOf(finding, groupOf.get(index));
    return {
      ruleId: ruleIdOf(finding),
      level: finding.severity === 2 ? "error" : "warning",
      message: { text: literalText(finding.message.trim() === "" ? ruleIdOf(finding) : finding.message) },
      locations: [{ physicalLocation: { artifactLocation, region: regions[index] } }],
      partialFingerprints: { primaryLocationLineHash: hashOfLine(regions[index].startLine) },
      ...scope === "introduced" && { baselineState: "new" },
      ...fixes.length > 0 && { fixes },
      ...finding.origin && { properties: { origin: finding.origin } }
    };
  });
}
function regionOf(lines, [start, end]) {
  const [startLine, endLine] = [lines.lineAt(start), lines.lineAt(end)];
  return {
    startLine,
    startColumn: start - lines.startOf(startLine) + 1,
    endLine,
    endColumn: end - lines.startOf(endLine) + 1
  };
}
var import_text9, MAX_COPIES_OF_FIX;
var init_results = __esm({
  "src/formats/sarif/results.ts"() {
    "use strict";
    import_text9 = require("./text.js");
    init_findings();
    init_line_hashes();
    init_text();
    MAX_COPIES_OF_FIX = 10;
  }
});

// src/formats/sarif/rules.ts
function describeRule(id, level, info = OWN_RULES[id] ?? {}) {
  const description = (0, import_text11.shorten)(info.description?.trim() || `The rule ${id}`, MAX_DESCRIPTION_LENGTH);
  const text = literalText(description);
  const url = webAddress(info.url);
  return {
    id,
    shortDescription: { text },
    fullDescription: { text },
    help: {
      text: url ? `${text}

${url}` : text,
      markdown: literalMarkdown(description) + (url ? `

[Documentation](${url})` : "")
    },
    helpUri: url,
    defaultConfiguration: { level },
    properties: { tags: info.type ? [info.type] : [], "problem.severity": level }
  };
}
function webAddress(url = "") {
  if (!/^https?:\/\/[^[]/.test(url) || !URL.canParse(url)) return void 0;
  const notInUri = /[^\w.~:/?#@!$&'*+,;=%-]|%(?![\da-f]{2})|(?<=#.*)#/gi;
  return new URL(url).href.replace(notInUri, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
}
var import_text11, MAX_DESCRIPTION_LENGTH, OWN_RULES;
var init_rules = __esm({
  "src/formats/sarif/rules.ts"() {
    "use strict";
    import_text11 = require("./text.js");
    init_text();
    MAX_DESCRIPTION_LENGTH = 600;
    OWN_RULES = {
      "hunklint/parse-error": { description: "The file does not parse, so no rule could check it", type: "problem" },
      "hunklint/directive": { description: "A directive comment is unused or not understood", type: "suggestion" },
      "hunklint/not-checked": { description: "The file could not be checked", type: "problem" }
    };
  }
});

// src/formats/sarif/sarif.ts
var sarif_exports = {};
__export(sarif_exports, {
  sarif: () => sarif
});
function sarif(report, { sarifCategory }) {
  const found = filesWithFindings(report).flatMap((file) => resultsOf(file, report.scope));
  const results = withinLimit(found);
  const levels = /* @__PURE__ */ new Map();
  for (const { ruleId, level } of results) if (levels.get(ruleId) !== "error") levels.set(ruleId, level);
  const ruleIndexes = new Map([...levels.keys()].sort().map((id, index) => [id, index]));
  const rules = [...ruleIndexes.keys()].map((id) => describeRule(id, levels.get(id), report.rules[id]));
  const run = {
    tool: { driver: { name: "hunklint", version, semanticVersion: version, rules } },
    // The category is what comes before the last slash.
    automationDetails: { id: (sarifCategory || "hunklint").replace(/\/?$/, "/") },
    columnKind: "utf16CodeUnits",
    invocations: [invocationOf(report, found.length)],
    results: results.map((result) => ({ ...result, ruleIndex: ruleIndexes.get(result.ruleId) })),
    properties: { scope: report.scope, ...report.scope !== "all" && { incrementalMode: "diff-informed" } }
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return `${(0, import_text13.printableJson)(log)}
`;
}
function withinLimit(results) {
  if (results.length <= MAX_RESULTS) return results;
  const isError = ({ level }) => Number(level === "error");
  return results.toSorted((a, b) => isError(b) - isError(a)).slice(0, MAX_RESULTS);
}
function invocationOf({ unchecked }, found) {
  const text = `This log has ${MAX_RESULTS} of ${found} results, errors first, because code scanning takes no more.`;
  return {
    executionSuccessful: unchecked.length === 0,
    ...found > MAX_RESULTS && { toolExecutionNotifications: [{ level: "warning", message: { text } }] }
  };
}
var import_text13, MAX_RESULTS;
var init_sarif = __esm({
  "src/formats/sarif/sarif.ts"() {
    "use strict";
    init_package();
    import_text13 = require("./text.js");
    init_findings();
    init_results();
    init_rules();
    MAX_RESULTS = 25e3;
  }
});

// src/formats/review.ts
var review_exports = {};
__export(review_exports, {
  review: () => review
});
function review(report) {
  return `${(0, import_text14.printableJson)((0, import_github.reviewRequest)(report))}
`;
}
var import_github, import_text14;
var init_review = __esm({
  "src/formats/review.ts"() {
    "use strict";
    import_github = require("./github.js");
    import_text14 = require("./text.js");
  }
});

// src/formats/github.ts
var github_exports = {};
__export(github_exports, {
  github: () => github
});
function github(report) {
  const files = filesWithFindings(report);
  const commands = (0, import_github2.annotationsWithin)({ ...report, files }, { errors: Infinity, warnings: Infinity });
  const { errors, warnings } = (0, import_report3.totalsOf)({ files });
  if (Math.max(errors, warnings) > import_github2.ANNOTATIONS_PER_LEVEL) {
    const found = `${(0, import_text15.count)(errors, "error")} and ${(0, import_text15.count)(warnings, "warning")}`;
    commands.push(
      `::notice title=hunklint::GitHub annotates ${import_github2.ANNOTATIONS_PER_LEVEL} of each. The log has all ${found}.`
    );
  }
  return commands.map((command) => `${command}
`).join("");
}
var import_github2, import_report3, import_text15;
var init_github = __esm({
  "src/formats/github.ts"() {
    "use strict";
    import_github2 = require("./github.js");
    import_report3 = require("./report.js");
    import_text15 = require("./text.js");
    init_findings();
  }
});

// src/formats/gitlab.ts
var gitlab_exports = {};
__export(gitlab_exports, {
  gitlab: () => gitlab
});
function gitlab(report) {
  return `${(0, import_text16.printableJson)(filesWithFindings(report).flatMap(issuesOf))}
`;
}
function issuesOf({ path: path3, text, findings }) {
  const places = new import_text16.PlaceMap(text);
  const seen = /* @__PURE__ */ new Map();
  return findings.map((finding) => {
    const { start, end } = places.linesOf(finding);
    const line = text.slice(places.gitLines.startOf(start), places.gitLines.startOf(start + 1));
    const identity = JSON.stringify([path3, ruleIdOf(finding), line.trim().slice(0, FINGERPRINTED_LENGTH)]);
    const occurrence = (seen.get(identity) ?? 0) + 1;
    seen.set(identity, occurrence);
    return {
      type: "issue",
      check_name: ruleIdOf(finding),
      description: finding.message,
      severity: finding.fatal ? "critical" : finding.severity === 2 ? "major" : "minor",
      fingerprint: (0, import_node_crypto.createHash)("sha256").update(`${identity}${occurrence}`).digest("hex"),
      location: { path: path3, lines: { begin: start, end } }
    };
  });
}
var import_node_crypto, import_text16, FINGERPRINTED_LENGTH;
var init_gitlab = __esm({
  "src/formats/gitlab.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    import_text16 = require("./text.js");
    init_findings();
    FINGERPRINTED_LENGTH = 200;
  }
});

// src/formats/rdjson.ts
var rdjson_exports = {};
__export(rdjson_exports, {
  rdjson: () => rdjson
});
function rdjson(report) {
  const diagnostics = filesWithFindings(report).flatMap((file) => diagnosticsOf(file, report));
  return `${(0, import_text17.printableJson)({ source: { name: "hunklint" }, diagnostics })}
`;
}
function diagnosticsOf(file, { rules }) {
  const { path: path3, text, findings } = file;
  const places = new import_text17.PlaceMap(text);
  const spans = findings.map((finding) => coveredSpan(text, places, finding));
  const suggestions = suggestionsOf(file, places.gitLines);
  const rangeOf = byteRanges(file, places.gitLines, [...spans, ...[...suggestions.values()].map(({ range }) => range)]);
  return findings.map((finding, index) => {
    const suggestion = suggestions.get(index);
    return {
      message: finding.message,
      location: { path: path3, range: rangeOf(spans[index]) },
      severity: finding.severity === 2 ? "ERROR" : "WARNING",
      code: { value: ruleIdOf(finding), url: rules[ruleIdOf(finding)]?.url },
      ...suggestion && { suggestions: [{ range: rangeOf(suggestion.range), text: suggestion.text }] }
    };
  });
}
function suggestionsOf({ bytes, text, fix }, lines) {
  const suggestions = /* @__PURE__ */ new Map();
  const { encoding } = (0, import_text17.decodeSource)(bytes);
  if (encoding.startsWith("utf-16")) return suggestions;
  for (const group of fix?.groups ?? []) {
    const edit = overWholeLines(text, lines, group);
    const losesBytes = encoding === "unknown" && edit.text.includes("\uFFFD");
    if (group.findings.length > 0 && !losesBytes) suggestions.set(group.findings[0], edit);
  }
  return suggestions;
}
function overWholeLines(text, lines, { edits }) {
  const start = lines.startOf((0, import_text17.editedLines)(text, lines, edits[0]).start);
  const end = lines.startOf((0, import_text17.editedLines)(text, lines, edits.at(-1)).end + 1);
  const before = text.slice(start, end);
  const after = (0, import_text17.applyEditsWithin)(text, [start, end], edits);
  const kept = ["\r\n", "\n"].find((lineEnd) => before.endsWith(lineEnd) && after.endsWith(lineEnd))?.length ?? 0;
  return { range: [start, end - kept], text: after.slice(0, after.length - kept) };
}
function byteRanges({ bytes, text }, lines, spans) {
  const utf8 = (0, import_text17.decodeSource)(bytes).encoding.startsWith("utf-16") ? Buffer.from(text) : bytes;
  const byteOffsetOf = (0, import_text17.byteOffsets)(utf8, (0, import_text17.decodeSource)(utf8));
  const offsets = spans.flat().flatMap((offset) => [offset, lines.startOf(lines.lineAt(offset))]);
  const inBytes = new Map(offsets.sort((a, b) => a - b).map((offset) => [offset, byteOffsetOf(offset)]));
  function positionOf(offset) {
    const line = lines.lineAt(offset);
    const lineStart = line === 1 ? 0 : inBytes.get(lines.startOf(line));
    return { line, column: inBytes.get(offset) - lineStart + 1 };
  }
  return ([start, end]) => ({ start: positionOf(start), end: positionOf(end) });
}
var import_text17;
var init_rdjson = __esm({
  "src/formats/rdjson.ts"() {
    "use strict";
    import_text17 = require("./text.js");
    init_findings();
  }
});

// src/formats/patch.ts
var patch_exports = {};
__export(patch_exports, {
  patch: () => patch
});
function patch({ files }) {
  return Buffer.from(files.map(diffOf).join(""), "latin1");
}
function diffOf({ path: path3, bytes, fix }) {
  if (!fix?.groups.length) return "";
  const content = (0, import_text18.byteString)(bytes);
  const edits = (0, import_text18.toByteEdits)(
    bytes,
    fix.groups.flatMap((group) => group.edits)
  );
  const hunks = nearbyEdits((0, import_text18.toLineEdits)(content, new import_text18.LineIndex(content, "git"), edits));
  if (hunks.length === 0) return "";
  const lines = (0, import_text18.splitLines)(content);
  const [oldName, newName] = [quoted(`a/${path3}`), quoted(`b/${path3}`)];
  const tab = path3.includes(" ") ? "	" : "";
  let diff = `diff --git ${oldName} ${newName}
--- ${oldName}${tab}
+++ ${newName}${tab}
`;
  let growth = 0;
  for (const hunk of hunks) {
    const from = Math.max(hunk[0].start - 1 - CONTEXT_LINES, 0);
    const to = Math.min(endOf(hunk.at(-1)) + CONTEXT_LINES, lines.length);
    const added = hunk.reduce((sum, edit) => sum + edit.added.length - edit.removed.length, 0);
    diff += `@@ -${lineRange(from, to - from)} +${lineRange(from + growth, to - from + added)} @@
`;
    growth += added;
    let copiedTo = from;
    for (const edit of hunk) {
      diff += marked(" ", lines.slice(copiedTo, edit.start - 1)) + marked("-", edit.removed) + marked("+", edit.added);
      copiedTo = endOf(edit);
    }
    diff += marked(" ", lines.slice(copiedTo, to));
  }
  return diff;
}
function nearbyEdits(edits) {
  const hunks = [];
  for (const edit of edits) {
    const hunk = hunks.at(-1);
    if (hunk && edit.start - 1 - endOf(hunk.at(-1)) <= 2 * CONTEXT_LINES) hunk.push(edit);
    else hunks.push([edit]);
  }
  return hunks;
}
function marked(sign, lines) {
  return lines.map((line) => sign + (line.endsWith("\n") ? line : `${line}
\\ No newline at end of file
`)).join("");
}
function quoted(path3) {
  const escaped = (0, import_text18.byteString)(Buffer.from(path3)).replace(
    /[^ -~]|["\\]/g,
    (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, "0")}`
  );
  return escaped === path3 ? path3 : `"${escaped}"`;
}
var import_text18, CONTEXT_LINES, endOf, lineRange;
var init_patch = __esm({
  "src/formats/patch.ts"() {
    "use strict";
    import_text18 = require("./text.js");
    CONTEXT_LINES = 3;
    endOf = ({ start, removed }) => start - 1 + removed.length;
    lineRange = (linesBefore, length) => `${linesBefore + Math.min(length, 1)},${length}`;
  }
});

// src/formats/index.ts
var formats_exports = {};
__export(formats_exports, {
  FORMAT_NAMES: () => FORMAT_NAMES,
  fixWorkFor: () => fixWorkFor,
  formatReport: () => formatReport,
  formatTiming: () => formatTiming,
  wantsColor: () => wantsColor
});
module.exports = __toCommonJS(formats_exports);

// src/formats/options.ts
function wantsColor({ isTTY }, env = process.env) {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR !== void 0) return env.FORCE_COLOR !== "0" && env.FORCE_COLOR !== "false";
  return isTTY === true && env.TERM !== "dumb";
}

// src/formats/timing.ts
var import_text = require("./text.js");
var DEFAULT_ROWS = 10;
function formatTiming(timing = {}, setting = "") {
  const rules = Object.entries(timing).sort((a, b) => b[1] - a[1]);
  const total = rules.reduce((sum, [, time]) => sum + time, 0) || 1;
  const limit = setting.toLowerCase() === "all" ? Infinity : Math.max(parseInt(setting) || 0, DEFAULT_ROWS);
  const rows = [
    ["Rule", "Time (ms)", "Relative"],
    ...rules.slice(0, limit).map(([id, time]) => [(0, import_text.printable)(id), time.toFixed(3), `${(100 * time / total).toFixed(1)}%`])
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const [header, ...body] = rows.map(
    ([id, time, share]) => `${id.padEnd(widths[0])} | ${time.padStart(widths[1])} | ${share.padStart(widths[2])}`
  );
  const ruler = `:${"-".repeat(widths[0])}|${"-".repeat(widths[1] + 1)}:|${"-".repeat(widths[2])}:`;
  return `${[header, ruler, ...body].join("\n")}
`;
}

// src/formats/index.ts
var FORMATS = {
  stylish: {
    fixWork: "screen",
    load: () => (init_stylish(), __toCommonJS(stylish_exports)).stylish
  },
  json: { fixWork: "none", load: () => (init_json(), __toCommonJS(json_exports)).json },
  sarif: { fixWork: "plan", load: () => (init_sarif(), __toCommonJS(sarif_exports)).sarif },
  review: { fixWork: "plan", load: () => (init_review(), __toCommonJS(review_exports)).review },
  github: { fixWork: "none", load: () => (init_github(), __toCommonJS(github_exports)).github },
  gitlab: { fixWork: "none", load: () => (init_gitlab(), __toCommonJS(gitlab_exports)).gitlab },
  rdjson: { fixWork: "plan", load: () => (init_rdjson(), __toCommonJS(rdjson_exports)).rdjson },
  patch: { fixWork: "apply", load: () => (init_patch(), __toCommonJS(patch_exports)).patch }
};
var FORMAT_NAMES = Object.keys(FORMATS);
function fixWorkFor(name) {
  return FORMATS[name].fixWork;
}
function formatReport(name, report, options = {}) {
  return FORMATS[name].load()(report, options);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  FORMAT_NAMES,
  fixWorkFor,
  formatReport,
  formatTiming,
  wantsColor
});

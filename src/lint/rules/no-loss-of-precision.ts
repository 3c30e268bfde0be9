import { defineRule } from "../engine";

const MAX_PRECISION = 100;

/** A decimal number as its significant digits and the power of ten of the first. Zeros count only after a point. */
function scientific(decimal: string): { digits: string; exponent: number } {
  const [mantissa, power = "0"] = decimal.split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  const digits = (whole + fraction).replace(/^0+/, "");
  return {
    digits: fraction ? digits : digits.replace(/0+$/, ""),
    exponent: Number(power) + digits.length - fraction.length - 1,
  };
}

function isExact(source: string, value: number): boolean {
  if (!Number.isFinite(value)) return false;
  const prefixed = source.replace(/^0(?=[0-7]+$)/, "0o");
  if (/^0[box]/.test(prefixed)) return BigInt(prefixed) === BigInt(value);
  const written = scientific(source);
  if (written.digits === "") return true;
  if (written.digits.length > MAX_PRECISION) return false;
  const stored = value.toExponential(written.digits.length - 1).replace(".", "");
  return stored === `${written.digits}e${written.exponent < 0 ? "" : "+"}${written.exponent}`;
}

export default defineRule({
  meta: {
    type: "problem",
    docs: {
      description: "Disallow numbers with more digits than JavaScript can store",
      recommended: true,
      url: "https://eslint.org/docs/latest/rules/no-loss-of-precision",
    },
    reach: "node",
    schema: [],
    messages: { rounded: "This number is stored as {{value}}. Write fewer digits, or use a BigInt." },
  },
  create: (context) => ({
    Literal(node) {
      const { value, raw = "" } = node;
      // Fifteen characters with no exponent always fit.
      if (typeof value !== "number" || (raw.length <= 15 && !/e/i.test(raw))) return;
      if (!isExact(raw.replaceAll("_", "").toLowerCase(), value))
        context.report({ node, messageId: "rounded", data: { value } });
    },
  }),
});

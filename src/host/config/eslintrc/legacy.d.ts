// The package exports this, but its types leave it out.
import "@eslint/eslintrc";

declare module "@eslint/eslintrc" {
  export const Legacy: Record<string, unknown>;
}

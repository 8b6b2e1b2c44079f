import ts from 'typescript';

/** How the examples of the manual and of the doc comments are type-checked. */
export const EXAMPLE_OPTIONS = {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ESNext,
  types: ['node'],
  strict: true,
  // JavaScript examples have no annotations, and some test dependencies no types.
  noImplicitAny: false,
  allowJs: true,
  checkJs: true,
  noEmit: true,
  skipLibCheck: true,
};

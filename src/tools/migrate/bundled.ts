// The build replaces this file with a bundle of these packages, so that a user need not install them.
export { default as enhancedResolve } from "enhanced-resolve";
export { createFilesMatcher, createPathsMatcher, parseTsconfig } from "get-tsconfig";

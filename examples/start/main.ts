// npm start             shows the library at work
// npm start -- folder   lists the locked versions of the project in that folder
if (process.argv.length > 2) {
  await import("../locked-versions/main.js");
} else {
  const { annotated } = await import("./annotated.js");
  // An error among the values would print its stack.
  Error.stackTraceLimit = 0;
  console.log(await annotated(new URL("tour.ts", import.meta.url)));
}

import "hasse-lab";

const lab = document.createElement("hasse-lab");
lab.seed = 2;
lab.addEventListener("change", ({ detail }) => detail.poset.covers satisfies [string, string][]);
lab.addEventListener("sample", ({ detail }) => detail.log10Mean satisfies number);
lab.addEventListener("keydown", ({ key }) => key satisfies string);
await lab.ready;
lab.results.reliable satisfies boolean;

// @ts-expect-error The results cannot be set.
lab.results = { ...lab.results };

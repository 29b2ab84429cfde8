// The frame denies the code an origin and the network. The worker in it can be stopped in any loop.
addEventListener("message", ({ source, data, ports }) => {
  // Outside a sandbox, another site could frame this page to run code in the playground's origin.
  if (source !== parent || self.origin !== "null") return;
  const address = URL.createObjectURL(new Blob([WORKER_CODE], { type: "text/javascript" }));
  new Worker(address).postMessage(data, [...ports]);
});

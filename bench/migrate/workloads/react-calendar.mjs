// For wojtekmaj/react-calendar: renders each of its four views to HTML.
export default function prepare({ Calendar }, load) {
  const { createElement } = load("react");
  const { renderToStaticMarkup } = load("react-dom/server");
  const value = new Date(2024, 5, 15);
  return () =>
    ["month", "year", "decade", "century"].map((view) =>
      renderToStaticMarkup(createElement(Calendar, { view, value, locale: "en-US" })),
    );
}

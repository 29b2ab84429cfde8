"use strict";

Object.defineProperty(exports, "__esModule", {
  value: true
});
exports.isPinned = exports.isNamed = exports.half = exports.firstPart = exports.classify = exports.checked = exports.Point = exports.Color = void 0;
var _runtime = require("@match-syntax/runtime");
const _sitePoint = {};
var _hasRun = true;
const _siteRulerIsShort = {};
const _siteEven = {};
class Point {}
exports.Point = Point;
const isEven = n => n % 2 === 0;
const Color = exports.Color = {
  Red: "red",
  Blue: Symbol("blue")
};
const ruler = {
  limit: 3,
  isShort(text) {
    return text.length < this.limit;
  }
};
const Halves = {
  [_runtime.matchesSymbol]: n => isEven(n) && [n / 2, n / 2]
};
const classify = x => {
  if (_isPoint(x, Point)) return "point";
  if (_isColor(x, Color.Red, "Color.Red", true) || _isColor(x, Color.Blue, "Color.Blue", true)) return "color";
  if (typeof x === "string" && _isRulerIsShort(x, ruler.isShort, ruler)) return "short";
  if (typeof x === "number" && _isEven(x, isEven)) return "even";
  return "other";
};
exports.classify = classify;
const isPinned = (x, value) => {
  if (_isValue(x, value)) return true;
  return false;
};
exports.isPinned = isPinned;
const isNamed = (x, Value) => {
  if (_isValue(x, Value, "Value", true)) return true;
  return false;
};
exports.isNamed = isNamed;
const half = x => {
  const _parts = _extractHalves(x, Halves);
  if (_parts && _parts.length === 2) {
    const a = _parts[0];
    return a;
  }
  throw new _runtime.MatchError(x);
};
exports.half = half;
const firstPart = (x, Extractor) => {
  const _parts = _extractExtractor(x, Extractor);
  if (_parts && _parts.length === 1) {
    const a = _parts[0];
    return a;
  }
  return null;
};
exports.firstPart = firstPart;
const checked = x => [String(x), x === 1 ? "one" : x === 2 ? (0, _runtime.raise)(new RangeError("two")) : (0, _runtime.raise)(new _runtime.MatchError(x))];
exports.checked = checked;
function _isPoint(subject, value) {
  if (_hasRun !== true) return (0, _runtime.matchesValue)(subject, value, "Point", true);
  const known = _sitePoint.known;
  return known != null && value === known && known[_sitePoint.hook] == null ? subject instanceof known : (0, _runtime.matchesValue)(subject, value, "Point", true, null, _sitePoint);
}
function _isColor(subject, value, name, isCapitalised, receiver) {
  return typeof value === "string" || typeof value === "number" && value === value ? subject === value : (0, _runtime.matchesValue)(subject, value, name, isCapitalised, receiver);
}
function _isRulerIsShort(subject, value, receiver) {
  if (_hasRun !== true) return (0, _runtime.matchesValue)(subject, value, "ruler.isShort", null, receiver);
  const known = _siteRulerIsShort.known;
  return known != null && value === known && known[_siteRulerIsShort.hook] == null ? _siteRulerIsShort.prototype != null && subject instanceof known || known.call(receiver, subject) === true : (0, _runtime.matchesValue)(subject, value, "ruler.isShort", null, receiver, _siteRulerIsShort);
}
function _isEven(subject, value) {
  if (_hasRun !== true) return (0, _runtime.matchesValue)(subject, value);
  const known = _siteEven.known;
  return known != null && value === known && known[_siteEven.hook] == null ? _siteEven.prototype != null && subject instanceof known || known.call({}, subject) === true : (0, _runtime.matchesValue)(subject, value, null, null, null, _siteEven);
}
function _isValue(subject, value, name, isCapitalised, receiver) {
  return typeof value === "string" || typeof value === "number" && value === value ? subject === value : (0, _runtime.matchesValue)(subject, value, name, isCapitalised, receiver);
}
function _extractHalves(subject, value) {
  const answer = value && typeof value[_runtime.matchesSymbol] === "function" ? value[_runtime.matchesSymbol](subject) : {};
  return (0, _runtime.partsOf)(answer, "Halves");
}
function _extractExtractor(subject, value) {
  const answer = value && typeof value[_runtime.matchesSymbol] === "function" ? value[_runtime.matchesSymbol](subject) : {};
  return (0, _runtime.partsOf)(answer, "Extractor");
}

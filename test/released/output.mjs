import { matchesValue as _matchesValue, matchesSymbol as _matchesSymbol, partsOf as _partsOf, MatchError as _MatchError, raise as _raise } from "@match-syntax/runtime";
import { matchesSymbol } from "@match-syntax/runtime";
const _sitePoint = {};
var _hasRun = true;
const _siteRulerIsShort = {};
const _siteEven = {};
export class Point {}
const isEven = n => n % 2 === 0;
export const Color = {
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
  [matchesSymbol]: n => isEven(n) && [n / 2, n / 2]
};
export const classify = x => {
  if (_isPoint(x, Point)) return "point";
  if (_isColor(x, Color.Red, "Color.Red", true) || _isColor(x, Color.Blue, "Color.Blue", true)) return "color";
  if (typeof x === "string" && _isRulerIsShort(x, ruler.isShort, ruler)) return "short";
  if (typeof x === "number" && _isEven(x, isEven)) return "even";
  return "other";
};
export const isPinned = (x, value) => {
  if (_isValue(x, value)) return true;
  return false;
};
export const isNamed = (x, Value) => {
  if (_isValue(x, Value, "Value", true)) return true;
  return false;
};
export const half = x => {
  const _parts = _extractHalves(x, Halves);
  if (_parts && _parts.length === 2) {
    const a = _parts[0];
    return a;
  }
  throw new _MatchError(x);
};
export const firstPart = (x, Extractor) => {
  const _parts = _extractExtractor(x, Extractor);
  if (_parts && _parts.length === 1) {
    const a = _parts[0];
    return a;
  }
  return null;
};
export const checked = x => [String(x), x === 1 ? "one" : x === 2 ? _raise(new RangeError("two")) : _raise(new _MatchError(x))];
function _isPoint(subject, value) {
  if (_hasRun !== true) return _matchesValue(subject, value, "Point", true);
  const known = _sitePoint.known;
  return known != null && value === known && known[_sitePoint.hook] == null ? subject instanceof known : _matchesValue(subject, value, "Point", true, null, _sitePoint);
}
function _isColor(subject, value, name, isCapitalised, receiver) {
  return typeof value === "string" || typeof value === "number" && value === value ? subject === value : _matchesValue(subject, value, name, isCapitalised, receiver);
}
function _isRulerIsShort(subject, value, receiver) {
  if (_hasRun !== true) return _matchesValue(subject, value, "ruler.isShort", null, receiver);
  const known = _siteRulerIsShort.known;
  return known != null && value === known && known[_siteRulerIsShort.hook] == null ? _siteRulerIsShort.prototype != null && subject instanceof known || known.call(receiver, subject) === true : _matchesValue(subject, value, "ruler.isShort", null, receiver, _siteRulerIsShort);
}
function _isEven(subject, value) {
  if (_hasRun !== true) return _matchesValue(subject, value);
  const known = _siteEven.known;
  return known != null && value === known && known[_siteEven.hook] == null ? _siteEven.prototype != null && subject instanceof known || known.call({}, subject) === true : _matchesValue(subject, value, null, null, null, _siteEven);
}
function _isValue(subject, value, name, isCapitalised, receiver) {
  return typeof value === "string" || typeof value === "number" && value === value ? subject === value : _matchesValue(subject, value, name, isCapitalised, receiver);
}
function _extractHalves(subject, value) {
  const answer = value && typeof value[_matchesSymbol] === "function" ? value[_matchesSymbol](subject) : {};
  return _partsOf(answer, "Halves");
}
function _extractExtractor(subject, value) {
  const answer = value && typeof value[_matchesSymbol] === "function" ? value[_matchesSymbol](subject) : {};
  return _partsOf(answer, "Extractor");
}

export const Badge = ({ count }) => match (count) <
  when 0 -> null
  when > 99 -> <b>99+</b>
  default -> <b>{count}</b>
>;

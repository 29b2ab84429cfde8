export const Status = ({ code }) => match (code) <
  when >= 200 and < 300 -> <p>Fine</p>
  when 404 -> <p>Not found</p>
>;

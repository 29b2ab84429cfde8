import match from "match-syntax/vite";
import react from "@vitejs/plugin-react";

export default {
  plugins: [match(), react()],
  build: { sourcemap: true },
};

import starbasic from "starbasic/vite";

export default {
  // Relative addresses let the site lie in any folder.
  base: "./",
  plugins: [starbasic()],
  server: { host: "127.0.0.1" },
  preview: { host: "127.0.0.1" },
  // A dependency that Vite first meets in a running worker would reload the page.
  optimizeDeps: { entries: ["index.html", "src/*-worker.ts"] },
  // The workers use nearly all that they import, so shaking them takes long and saves nothing.
  worker: { rollupOptions: { treeshake: false } },
  build: { target: "es2023", chunkSizeWarningLimit: 4000 },
};

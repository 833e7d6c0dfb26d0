<script setup lang="ts">
import type { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { computed, onMounted, onUnmounted, ref, watch } from "vue";
import { Job } from "../job.ts";
import RunButtons from "../RunButtons.vue";
import { editorState } from "./editor.ts";
import { sourceOf, titles } from "./examples.ts";
import "./model.css";

const props = defineProps<{ example: string | null; ownFile?: File }>();

const name = ref(props.example && Object.hasOwn(titles, props.example) ? props.example : "relaxation");
const host = ref<HTMLElement>();
const output = ref("");
const hasRun = ref(false);
const job = new Job();
/** Edits outlive a look at another example. */
const drafts = new Map<string, EditorState>();
let view: EditorView;

const status = computed(() => {
  if (job.state.value !== "idle") return job.state.value === "running" ? "Running…" : "Stopping…";
  if (job.stopped.value) return job.stopped.value === "in-time" ? "Stopped" : "Stopped by force";
  if (job.error.value) return "Failed";
  return hasRun.value ? "Finished" : "Not run yet";
});

function run(): void {
  job.run((thread, signal) => {
    output.value = "";
    hasRun.value = true;
    const script = { source: view.state.doc.toString(), ownFile: props.ownFile };
    return thread.call("runScript", script, { signal, onProgress: (text) => (output.value += text) });
  });
}

watch(name, (next, previous) => {
  drafts.set(previous, view.state);
  view.setState(drafts.get(next) ?? editorState(sourceOf(next), run));
});
onMounted(() => {
  view = new EditorView({ parent: host.value, state: editorState(sourceOf(name.value), run) });
});
onUnmounted(() => {
  job.close();
  view.destroy();
});
</script>

<template>
  <div class="model">
    <form class="toolbar" @submit.prevent="run">
      <select v-model="name" aria-label="Example">
        <option v-for="(title, key) in titles" :key="key" :value="key">{{ title }}</option>
      </select>
      <RunButtons :job="job" label="Run" />
      <span role="status" class="soft small">{{ status }}</span>
    </form>
    <div ref="host" class="editor"></div>
    <div class="output">
      <pre v-if="hasRun" role="log">{{ output }}</pre>
      <p v-else class="soft small">Press Run, or Ctrl-Enter. What the script prints appears here.</p>
      <p v-if="job.error.value" role="alert">error: {{ job.error.value }}</p>
    </div>
    <p class="soft small help">
      A script can import <code>ml-matrix</code> and every <code>@spca</code> package but the command line,
      sweeps and GLPK. Types are stripped, not checked, and the run ends with the script's last line, so await
      what you start. In place of <code>node:fs</code> there is a small stand-in that reads
      <code>data/wine.csv</code>,
      <code>data/ionosphere.csv</code> and, by its name, the file that you gave the Fit tab. Stop is passed to
      every solve as its <code>signal</code>.
    </p>
  </div>
</template>

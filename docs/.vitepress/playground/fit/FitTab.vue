<script setup lang="ts">
import { onUnmounted, ref, shallowRef } from "vue";
import RunButtons from "../RunButtons.vue";
import FlagFields from "./FlagFields.vue";
import "./fit.css";
import FitReport from "./FitReport.vue";
import { Fitter, save } from "./fitter.ts";
import { fitFields, initialForm, readFields } from "./settings.ts";

const emit = defineEmits<{ file: [File] }>();

const samples = { "wine.csv": "Wine, 178 × 13", "ionosphere.csv": "Ionosphere, 351 × 34" };
const source = shallowRef<File | string>("wine.csv");
const ownFile = shallowRef<File>();
const isDragging = ref(false);
const form = ref(initialForm());
const results = ref<HTMLElement>();
const fitter = new Fitter();
const { job, notes, progress, plot, result } = fitter;
onUnmounted(() => job.close());

function take(files?: FileList | null): void {
  isDragging.value = false;
  if (!files?.length) return;
  source.value = ownFile.value = files[0];
  emit("file", files[0]);
}

/** Empties the input, so that a file that has been mended can be chosen again. */
function choose({ target }: Event): void {
  take((target as HTMLInputElement).files);
  (target as HTMLInputElement).value = "";
}

function start(): void {
  results.value?.scrollIntoView({ block: "nearest", behavior: "smooth" });
  fitter.start(source.value, form.value, results.value?.clientWidth ?? 640);
}
</script>

<template>
  <section
    class="fit"
    role="tabpanel"
    aria-label="Fit"
    @dragover.prevent="isDragging = true"
    @dragleave="isDragging = false"
    @drop.prevent="take($event.dataTransfer?.files)"
  >
    <form class="card" @submit.prevent="start">
      <label class="drop" :class="{ over: isDragging }">
        <input type="file" class="visually-hidden" @change="choose">
        <b>Drop a table, or choose one</b>
        <span class="soft">CSV, TSV or Excel; observations or a matrix</span>
      </label>
      <div>
        <label for="table">Table</label>
        <select id="table" v-model="source">
          <option v-if="ownFile" :value="ownFile">{{ ownFile.name }}</option>
          <option v-for="(title, name) in samples" :key="name" :value="name">{{ title }}</option>
        </select>
      </div>
      <div class="fields">
        <label>Components, r <input v-model="form.components" inputmode="numeric"></label>
        <label>Features in each, k <input v-model="form.sparsity" placeholder="5, or 5,4"></label>
      </div>
      <RunButtons :job="job" label="Fit" />
      <FlagFields v-model="form" title="Budgets and effort" :fields="fitFields" />
      <FlagFields v-model="form" title="Reading the table" :fields="readFields" />
      <p class="soft small">The samples are from the UCI Machine Learning Repository, under CC BY 4.0.</p>
    </form>

    <div ref="results" class="results">
      <p v-if="job.error.value" role="alert">error: {{ job.error.value }}</p>
      <dl class="figures">
        <div v-for="(value, name) in fitter.figures()" :key="name">
          <dt>{{ name }}</dt>
          <dd :data-figure="name">{{ value }}</dd>
        </div>
      </dl>
      <div role="status" class="soft small">
        <p v-for="note in notes" :key="note">{{ note }}</p>
        <p v-if="job.stopped.value">
          {{
            result
              ? "Stopped. These are the best components so far, and the bound is a true one."
              : "Stopped before there was a result."
          }}
        </p>
      </div>
      <div v-if="plot" class="plot" v-html="plot"></div>
      <p v-else-if="!progress" class="empty soft">
        {{
          job.state.value === "idle"
            ? "Press Fit. A search raises the variance while a prover lowers the bound, and the best possible components lie between the two."
            : "Reading the table…"
        }}
      </p>
      <template v-if="result">
        <div class="buttons">
          <button v-for="(file, name) in result.files" :key="name" type="button" @click="save(file)">
            <span class="visually-hidden">Download </span><span aria-hidden="true">↓ </span>{{ name }}
          </button>
        </div>
        <FitReport :page="result.report" />
      </template>
    </div>
  </section>
</template>

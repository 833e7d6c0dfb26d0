<script setup lang="ts">
import { defineAsyncComponent, ref, shallowRef } from "vue";
import FitTab from "./fit/FitTab.vue";
import "./playground.css";

const ModelTab = defineAsyncComponent(() => import("./model/ModelTab.vue"));

const example = new URLSearchParams(location.search).get("example");
const tabs = ["Fit", "Model"];
const tab = ref(example === null ? "Fit" : "Model");
const hasEditor = ref(example !== null);
const ownFile = shallowRef<File>();

function show(name: string): void {
  tab.value = name;
  hasEditor.value ||= name === "Model";
}
</script>

<template>
  <main class="playground">
    <header>
      <div>
        <h1>Playground</h1>
        <p class="soft">The solvers run in this tab. Your data never leaves it.</p>
      </div>
      <div role="tablist" aria-label="Playground">
        <button
          v-for="name in tabs"
          :key="name"
          type="button"
          role="tab"
          :aria-selected="tab === name"
          @click="show(name)"
        >
          {{ name }}
        </button>
      </div>
    </header>
    <FitTab v-show="tab === 'Fit'" @file="ownFile = $event" />
    <div v-show="tab === 'Model'" role="tabpanel" aria-label="Model">
      <ModelTab v-if="hasEditor" :example="example" :own-file="ownFile" />
    </div>
  </main>
</template>

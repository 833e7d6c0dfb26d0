<script setup lang="ts">
import type { Field, Form } from "./settings.ts";

defineProps<{ title: string; fields: readonly Field[] }>();
const form = defineModel<Form>({ required: true });
</script>

<template>
  <details>
    <summary>{{ title }}</summary>
    <div class="fields">
      <div v-for="{ flag, hint, choices } in fields" :key="flag">
        <label :for="flag" class="flag">--{{ flag }}</label>
        <select v-if="choices" :id="flag" v-model="form[flag]">
          <option value="">{{ hint }}</option>
          <option v-for="choice in choices" :key="choice">{{ choice }}</option>
        </select>
        <input v-else :id="flag" v-model="form[flag]" :placeholder="hint" autocomplete="off">
      </div>
    </div>
  </details>
</template>

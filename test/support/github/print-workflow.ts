// Prints each workflow's errors and its parsed form. It is a script, as the parser imports only under tsx.
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { readFileSync } from 'node:fs';

function plain(token) {
  if (token.typeName() === 'MappingToken')
    return Object.fromEntries([...token].map((pair) => [pair.key.toString(), plain(pair.value)]));
  return token.typeName() === 'SequenceToken' ? [...token].map(plain) : token.toString();
}

async function parsed(name) {
  const { context, value } = parseWorkflow({ name, content: readFileSync(name, 'utf8') }, new NoOperationTraceWriter());
  const template = value && (await convertWorkflowTemplate(context, value));
  const errors = [...context.errors.getErrors().map(({ message }) => message), ...(template?.errors ?? [])];
  return [name, { errors, workflow: value && plain(value) }];
}

console.log(JSON.stringify(Object.fromEntries(await Promise.all(process.argv.slice(2).map(parsed)))));

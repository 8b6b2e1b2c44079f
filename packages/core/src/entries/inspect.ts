import '../wiring.js';

export {
  buildDescription,
  describe,
  diagnose,
  explain,
  handlerData,
  overrideLevel,
  printout,
  traceRouting,
  tree,
  treeData,
} from '../inspect/index.js';
export type {
  Explanation,
  Finding,
  FindingCode,
  FollowedRoutingStep,
  HandlerData,
  RoutingStep,
  TraceOptions,
  TreeData,
  TreeNode,
} from '../inspect/index.js';
